package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.format.prism.PrismException;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the states of a model that can be reached, breadth first. The initial states come first. */
public final class Explorer {
    private final Program program;
    private final Layout layout;
    private final Budget budget;
    private final boolean chain;
    private final boolean game;
    private final StateTable states;
    private final StochasticArena.Builder builder = StochasticArena.builder();
    private final Composition composition;
    private final @Nullable LateUpdates late;
    private final IntList actions = new IntList();
    private final IntList players = new IntList();
    private final BitSet deadlocks = new BitSet();

    private final List<Rational> probabilities = new ArrayList<>(List.of(Rational.ONE));
    private final LongInterner factors = new LongInterner();
    private final IntList products = new IntList();
    private final Map<Integer, Integer> shares = new HashMap<>();

    private final int[] state;
    private final long[] successor;
    private final long[] written;
    private final Composition.Effect[] effects;
    private final int[] picked;

    public Explorer(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
        layout = new Layout(program.variables);
        chain = program.syntax.type().equals("dtmc");
        game = program.syntax.type().equals("smg");
        states = new StateTable(layout.words);
        state = new int[layout.variableCount()];
        successor = new long[layout.words];
        written = new long[layout.words];
        effects = new Composition.Effect[program.commands.size()];
        picked = new int[effects.length];
        late = program.isConcurrent() ? new LateUpdates(layout) : null;
        composition = new Composition(program, layout, this::probabilityId, budget);
    }

    public StateSpace explore() {
        budget.doing(() -> String.format(Locale.ROOT, "building: %,d states", states.size()));
        addInitialStates();
        int initialCount = states.size();
        for (int vertex = 0; vertex < states.size(); vertex++) {
            budget.tick(8);
            layout.unpack(states.packed(), vertex * layout.words, state);
            try {
                expand(vertex);
            } catch (PrismException e) {
                throw e.inState(layout.name(state));
            }
        }
        long[] packed = Arrays.copyOf(states.packed(), states.size() * layout.words);
        return new StateSpace(
                program,
                layout,
                packed,
                initialCount,
                builder.build(),
                actions.toArray(),
                players.toArray(),
                deadlocks);
    }

    private void addInitialStates() {
        Expr condition = program.syntax.initial;
        if (condition == null) {
            for (int i = 0; i < state.length; i++) {
                Program.Variable variable = program.variables.get(i);
                layout.put(i, variable.initial().integer().applyAsLong(Term.NO_STATE), successor, 0, variable.name());
            }
            states.intern(successor);
            return;
        }
        List<Expr> conjuncts =
                condition instanceof Expr.Apply call && call.operator().equals("&")
                        ? call.operands()
                        : List.of(condition);
        // Each conjunct is tested as soon as the last variable that it reads has a value.
        Map<Integer, List<Term>> tests = conjuncts.stream()
                .map(conjunct -> program.scope.compile(conjunct, Type.BOOL))
                .collect(Collectors.groupingBy(term -> term.reads().length()));
        for (int assigned = 0; ; ) {
            budget.tick();
            boolean passes = tests.getOrDefault(assigned, List.of()).stream()
                    .allMatch(term -> term.test().test(state));
            if (passes && assigned < state.length) {
                state[assigned] = layout.low(assigned);
                assigned++;
                continue;
            } else if (passes) {
                Arrays.fill(successor, 0);
                IntStream.range(0, state.length).forEach(i -> layout.put(i, state[i], successor, 0, condition.at()));
                budget.checkSize("the model", states.intern(successor) + 1L, 0);
            }
            while (assigned > 0 && state[assigned - 1] == layout.high(assigned - 1)) {
                assigned--;
            }
            if (assigned == 0) {
                break;
            }
            state[assigned - 1]++;
        }
        if (states.size() == 0) {
            throw condition.at().error("no state satisfies this");
        }
    }

    /** A Markov chain takes each of its enabled commands with the same probability. */
    private void expand(int vertex) {
        int choices = composition.enter(states.packed(), vertex * layout.words, state);
        if (game) {
            players.add(owner(choices));
        }
        if (chain) {
            builder.chanceVertex();
        } else {
            builder.vertex(Player.EVE);
        }
        if (choices == 0) {
            deadlocks.set(vertex);
            builder.choice().outcome(vertex, 0, 0);
            actions.add(Program.NOBODY);
        }
        int share = chain && choices > 1
                ? shares.computeIfAbsent(choices, count -> probabilityId(Rational.of(1, count)))
                : 0;
        for (int choice = 0; choice < choices; choice++) {
            if (choice == 0 || !chain) {
                builder.choice();
            }
            addOutcomes(vertex, choice, share);
        }
    }

    private int owner(int choices) {
        int owner = Program.NOBODY;
        for (int choice = 0; choice < choices; choice++) {
            Composition.Rule rule = composition.rule(choice, 0);
            if (owner != Program.NOBODY && rule.player() != Program.NOBODY && rule.player() != owner) {
                List<ModelSyntax.Player> all = program.syntax.players;
                throw rule.command()
                        .at()
                        .error("the game is not turn-based: both "
                                + all.get(owner).name().quoted() + " and "
                                + all.get(rule.player()).name().quoted() + " can move");
            }
            owner = Math.max(owner, rule.player());
        }
        if (owner == Program.NOBODY && choices > 1) {
            throw composition
                    .rule(0, 0)
                    .command()
                    .at()
                    .error("no player owns the choice between this command and others");
        }
        return Math.max(owner, 0);
    }

    /** One outcome for each way to pick a branch of every command of the choice. */
    private void addOutcomes(int vertex, int choice, int share) {
        int size = composition.size(choice);
        int words = layout.words;
        int action = composition.step(choice);
        for (int i = 0; i < size; i++) {
            effects[i] = composition.effect(choice, i, state);
        }
        for (int turned = 0; turned < size; ) {
            int probability = share;
            for (int word = 0; word < words; word++) {
                successor[word] = states.packed()[vertex * words + word];
                written[word] = 0;
            }
            for (int i = 0; i < size; i++) {
                Composition.Effect effect = effects[i];
                probability = product(probability, effect.probabilities()[picked[i]]);
                for (int word = 0, at = picked[i] * words; word < words; word++, at++) {
                    if ((written[word] & effect.masks()[at]) != 0) {
                        throw composition
                                .rule(choice, i)
                                .command()
                                .at()
                                .error("two modules update the same global variable in one step");
                    }
                    written[word] |= effect.masks()[at];
                    successor[word] = successor[word] & ~effect.masks()[at] | effect.bits()[at];
                }
            }
            if (late != null) {
                for (int i = 0; i < size; i++) {
                    late.add(effects[i].late().get(picked[i]));
                }
                late.apply(state, successor);
            }
            builder.outcome(states.intern(successor), probability, 0);
            actions.add(action);
            budget.tick();
            budget.checkSize("the model", states.size(), actions.size());
            for (turned = 0; turned < size && ++picked[turned] == effects[turned].probabilities().length; ) {
                picked[turned++] = 0;
            }
        }
    }

    private int probabilityId(Rational probability) {
        int id = builder.probabilityId(probability);
        if (id == probabilities.size()) {
            probabilities.add(probability);
        }
        return id;
    }

    /** Id 0 is the probability 1. */
    private int product(int left, int right) {
        if (left == 0 || right == 0) {
            return left + right;
        }
        int pair = factors.intern(LongInterner.pair(left, right));
        if (pair == products.size()) {
            products.add(probabilityId(probabilities.get(left).multiply(probabilities.get(right))));
        }
        return products.get(pair);
    }
}
