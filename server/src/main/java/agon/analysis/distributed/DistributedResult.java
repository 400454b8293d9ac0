package agon.analysis.distributed;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Block;
import agon.report.Board;
import agon.report.ControlBoard;
import agon.report.Illustration;
import agon.report.InformationTexts;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.DistributedAlgorithm;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A solved distributed game. Its vertices are the processes. */
final class DistributedResult implements Account {
    private static final int STATES_IN_A_HOVER = 16;
    private static final int PROCESSES_IN_A_HOVER = 2;
    private static final int MOST_SIZES_LISTED = 5;
    private static final String BEATEN = "The environment beats even one process that reads every input";

    private final ControlBoard board;
    private final Finding finding;
    private final List<NamedMachine> machines;
    private final InformationTexts information;
    private final StrategyTexts strategies;
    private final Optional<PlayTexts> play;
    private final Optional<CounterStrategy> environment;

    DistributedResult(ControlBoard board, Finding finding) {
        this.board = board;
        this.finding = finding;
        machines = finding.machines();
        information = new InformationTexts(board);
        strategies = new StrategyTexts(board);
        play = finding.losingPlay().map(lasso -> new PlayTexts(board, machines, lasso));
        environment = finding.environment();
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        if (finding instanceof Finding.Found found) {
            return found.algorithm().keyword();
        }
        return finding instanceof Finding.Checked
                ? "model-checking"
                : (finding instanceof Finding.Lost ? DistributedAlgorithm.EXACT : DistributedAlgorithm.BOUNDED)
                        .keyword();
    }

    /** A "no" without a play or a strategy of the environment leaves the checker nothing to confirm. */
    @Override
    public boolean verified() {
        return !machines.isEmpty() || environment.isPresent();
    }

    @Override
    public List<String> summary() {
        if (finding instanceof Finding.Lost lost) {
            return List.of(
                    "The team loses, with any memory", why(lost.solution().splitOff()));
        } else if (finding instanceof Finding.TooSmall small) {
            String verdict = "No machines with at most " + Words.count(small.states(), "state") + " each win";
            return environment.isPresent() ? List.of(verdict, "Nor do larger ones", BEATEN) : List.of(verdict);
        } else if (finding instanceof Finding.Checked) {
            return List.of(play.map(lost -> "The machines lose a play in which " + lost.shape())
                    .orElse("The machines win"));
        }
        return List.of("The team wins, with " + sizes());
    }

    private String why(int splitOff) {
        if (environment.isPresent()) {
            return BEATEN;
        }
        List<List<Integer>> classes = board.arena().wiring().preorder().classes();
        List<String> rest = classes.stream()
                .skip(splitOff)
                .flatMap(List::stream)
                .map(board.names()::vertex)
                .toList();
        return splitOff < classes.size() - 1
                ? "It lacks information, even if " + InformationTexts.sample(rest) + " pool theirs"
                : "It lacks information: it would win if each process read every input";
    }

    private String sizes() {
        IntSummaryStatistics sizes =
                machines.stream().mapToInt(NamedMachine::size).summaryStatistics();
        String largest = Words.count(sizes.getMax(), "state");
        if (machines.size() == 1 || sizes.getMin() == sizes.getMax()) {
            return machines.size() == 1 ? "a machine of " + largest : "machines of " + largest + " each";
        }
        return machines.size() > MOST_SIZES_LISTED
                ? "machines of up to " + largest
                : "machines of "
                        + Words.list(
                                machines.stream()
                                        .map(machine -> Words.number(machine.size()))
                                        .toList(),
                                "and") + " states";
    }

    @Override
    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>();
        play.ifPresentOrElse(
                lost -> blocks.addAll(lost.brief()),
                () -> information.lenses().forEach(line -> blocks.add(new Block.Paragraph(line + "."))));
        return blocks;
    }

    @Override
    public List<Block> strategies() {
        List<Block> blocks = new ArrayList<>();
        if (finding instanceof Finding.Found) {
            processes()
                    .forEach(process ->
                            blocks.add(strategies.source(process, machines.get(process), Integer.MAX_VALUE)));
        }
        environment.ifPresent(strategy -> blocks.addAll(strategies.table(strategy, Integer.MAX_VALUE)));
        play.ifPresent(lost -> blocks.addAll(lost.whole()));
        return blocks;
    }

    @Override
    public Map<String, Object> strategyFields() {
        if (finding instanceof Finding.Found) {
            return Map.of(
                    "machines",
                    processes()
                            .mapToObj(process -> strategies.fields(process, machines.get(process)))
                            .toList());
        }
        return environment
                .map(strategy -> Map.<String, Object>of("environment", strategies.fields(strategy)))
                .orElse(Map.of());
    }

    @Override
    public String brief(int process) {
        return machines.isEmpty() ? "" : Words.count(machines.get(process).size(), "state");
    }

    @Override
    public List<Block> explanation(int process) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(String.join(". ", information.about(process)) + "."));
        if (finding instanceof Finding.Found) {
            blocks.add(strategies.source(process, machines.get(process), STATES_IN_A_HOVER));
        }
        environment.ifPresent(strategy -> blocks.addAll(strategies.table(strategy, STATES_IN_A_HOVER / 4)));
        return blocks;
    }

    @Override
    public List<Block> explanation(Supplier<IntStream> processes) {
        List<Block> blocks = new ArrayList<>();
        processes.get().limit(PROCESSES_IN_A_HOVER).forEach(process -> {
            blocks.add(new Block.Heading(board.names().vertex(process)));
            blocks.addAll(explanation(process));
        });
        long more = processes.get().count() - PROCESSES_IN_A_HOVER;
        if (more > 0) {
            blocks.add(new Block.Paragraph("... and " + Words.number(more) + " more."));
        }
        return blocks;
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        return topic == Topic.VERDICT ? Optional.of(Topic.truth(isWon())) : Optional.empty();
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();

        fields.put("information", information.fields());
        play.ifPresent(lost -> fields.put("losingPlay", lost.fields()));
        return fields;
    }

    @Override
    public Map<String, Object> details(int process) {
        return machines.isEmpty()
                ? Map.of()
                : Map.of("states", machines.get(process).size());
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        List<Illustration.Offer> offers = new ArrayList<>();
        if (!machines.isEmpty()) {
            offers.add(new Illustration.Offer(
                    "machines",
                    "Machines",
                    (limit, process, budget) -> strategies.diagram(machines, limit, process, budget)));
        }
        play.ifPresent(lost ->
                offers.add(new Illustration.Offer("play", "Losing play", (limit, process, budget) -> lost.grid())));
        return offers;
    }

    private boolean isWon() {
        return !machines.isEmpty() && play.isEmpty();
    }

    private IntStream processes() {
        return IntStream.range(0, machines.size());
    }
}
