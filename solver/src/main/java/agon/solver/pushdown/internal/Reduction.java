package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.PushdownVerdict;
import agon.solver.regular.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves any ω-regular pushdown game through its {@link ClaimGame}. A call has exponentially many claims, so they are
 * made only as needed. Components are solved bottom first, so that a call outside any recursion needs one claim: the
 * truth about its jumps. In a component, each player has a {@link Trial} as claimant. They try the extreme
 * {@link Claims} first, and each round adds the bounds and the claims that their opponents' strategies suggest.
 */
public final class Reduction {
    /** A call that is met this often gets the extreme claims at once, or a large recursion would be explored per call. */
    private static final int PATIENCE = 3;
    /** With no more exits there are so few claims that such a call may as well get its bounds too. */
    private static final int FEW_EXITS = 8;

    /** How many vertices a component may explore again, beyond twice its own, before it waits for its parent. */
    private static final int SLACK = 16;

    /**
     * Vertices to decide. A new claim may lead from a small component back into a large open part. Such a task is dropped
     * once it has met its allowance of vertices explored before, so that its parent explores that part once for all.
     */
    private record Task(int[] vertices, int allowance) {}

    private final Elementary elementary;
    private final ClaimGame game;
    /** Those of the arena, and those to which a pop can lead. */
    private final int[] states;

    private final ParityAlgorithm algorithm;
    private final Budget budget;
    private final Deque<Task> tasks = new ArrayDeque<>();
    private final IntList visits = new IntList();

    private Reduction(PushdownArena arena, Objective objective, ParityAlgorithm algorithm, Budget budget) {
        this.algorithm = algorithm;
        this.budget = budget;
        elementary = Elementary.of(arena, budget);
        game = new ClaimGame(Product.of(elementary, objective, budget), budget);
        BitSet asked = game.exits.states();
        asked.set(0, arena.vertexCount());
        states = asked.stream().toArray();
    }

    public static PushdownSolution solve(
            PushdownArena arena, Objective objective, ParityAlgorithm algorithm, Budget budget) {
        Reduction reduction = new Reduction(arena, objective, algorithm, budget);
        StackSets sets = StackSets.of(arena, reduction::eveWins, budget);
        return new PushdownSolution(
                sets.region(arena.vertexCount(), budget),
                reduction.strategy(sets, Player.EVE),
                reduction.strategy(sets, Player.ADAM),
                "reduction");
    }

    public static PushdownVerdict solveFrom(
            PushdownArena arena, Objective objective, Configuration start, ParityAlgorithm algorithm, Budget budget) {
        Reduction reduction = new Reduction(arena, objective, algorithm, budget);
        StackSets sets = StackSets.along(start.stack(), arena.symbolCount(), reduction::eveWins, budget);
        int floor = 0;
        for (int symbol : start.stack()) {
            floor = sets.above(floor, symbol);
        }
        Player winner = sets.eveWins(floor).get(start.state()) ? Player.EVE : Player.ADAM;
        return new PushdownVerdict(start, winner, reduction.strategy(sets, winner));
    }

    private PushdownStrategy strategy(StackSets sets, Player player) {
        return elementary.lift(new ClaimStrategy(game, sets, player));
    }

    private BitSet eveWins(int top, BitSet below) {
        int[] roots = Arrays.stream(states)
                .map(state -> game.root(game.product.head(state, top), below))
                .toArray();
        tasks.push(new Task(roots, Integer.MAX_VALUE));
        while (!tasks.isEmpty()) {
            budget.doing(() -> String.format(Locale.ROOT, "simulating the stack: %,d vertices", game.size()));
            work(tasks.pop());
        }
        BitSet won = new BitSet();
        for (int i = 0; i < states.length; i++) {
            if (game.isWonBy(Player.EVE, roots[i])) {
                won.set(states[i]);
            }
        }
        return won;
    }

    private void work(Task task) {
        int[] open = Arrays.stream(task.vertices()).filter(this::staysOpen).toArray();
        if (open.length == 0) {
            return;
        }
        LongInterner part = new LongInterner();
        Arrays.stream(open).forEach(part::intern);
        int askedFor = part.size();
        Graph graph = explore(part, task.allowance());
        if (graph == null) {
            return;
        }
        tasks.push(new Task(open, task.allowance()));
        Components components = Components.of(graph, budget);
        if (components.count() == 1) {
            refine(part);
            return;
        }
        // Only the ways into a component are asked for. The rest of it may lose its interest while it is solved.
        BitSet wanted = new BitSet();
        wanted.set(0, askedFor);
        for (int local = 0; local < part.size(); local++) {
            for (int edge = graph.firstEdge(local); edge < graph.endEdge(local); edge++) {
                budget.tick();
                if (components.componentOf(graph.target(edge)) != components.componentOf(local)) {
                    wanted.set(graph.target(edge));
                }
            }
        }
        for (int component = components.count() - 1; component >= 0; component--) {
            int[] members = components.members(component);
            tasks.push(new Task(
                    Arrays.stream(members).filter(wanted::get).map(part::low).toArray(), 2 * members.length + SLACK));
        }
    }

    /** Adds all open vertices that the part leads to, and returns its graph; null if that exceeds the allowance. */
    private @Nullable Graph explore(LongInterner part, int allowance) {
        int metAgain = 0;
        IntList firstEdge = new IntList();
        IntList targets = new IntList();
        IntConsumer follow = target -> {
            if (game.isOpen(target) && (part.find(target) >= 0 || staysOpen(target))) {
                targets.add(part.intern(target));
            }
        };
        for (int local = 0; local < part.size(); local++) {
            budget.tick();
            firstEdge.add(targets.size());
            int vertex = part.low(local);
            visits.growTo(vertex + 1, 0);
            visits.set(vertex, visits.get(vertex) + 1);
            if (visits.get(vertex) > 1 && ++metAgain > allowance) {
                return null;
            }
            Call call = game.call(vertex);
            if (call == null) {
                for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                    follow.accept(game.target(edge));
                }
            } else {
                Claims claims = new Claims(game, call, budget);

                if (visits.get(vertex) > PATIENCE) {
                    claims.addExtremes();
                    if (call.jumps.size() <= FEW_EXITS) {
                        claims.addBounds();
                    }
                }
                claims.forEachSuccessor(follow);
            }
        }
        firstEdge.add(targets.size());
        return Graph.of(firstEdge.toArray(), targets.toArray());
    }

    /** Decides some of a strongly connected part, or gives it more claims. */
    private void refine(LongInterner part) {
        List<Claims> calls = openCalls(part);
        if (addToAll(calls, part.size() == 1 ? Claims::addBounds : Claims::addExtremes)) {
            return;
        }
        Trial eve = new Trial(game, part, Player.EVE, algorithm, budget);
        Trial adam = calls.isEmpty() ? eve : new Trial(game, part, Player.ADAM, algorithm, budget);
        boolean decided = eve.award(Player.EVE);
        decided |= adam.award(Player.ADAM);
        boolean learnt = eve.learn();
        learnt |= adam.learn();
        if (!addToAll(openCalls(part), Claims::addBounds) && !decided && !learnt) {
            throw new IllegalStateException("no claim is left to try");
        }
    }

    private List<Claims> openCalls(LongInterner part) {
        List<Claims> calls = new ArrayList<>();
        for (int local = 0; local < part.size(); local++) {
            Call call = game.call(part.low(local));
            if (call != null && game.isOpen(part.low(local))) {
                calls.add(new Claims(game, call, budget));
            }
        }
        return calls;
    }

    private static boolean addToAll(List<Claims> calls, Predicate<Claims> adding) {
        boolean added = false;
        for (Claims claims : calls) {
            added |= adding.test(claims);
        }
        return added;
    }

    /** Decides the vertex if its successors show the winner, and returns whether they do not. */
    private boolean staysOpen(int vertex) {
        budget.tick();
        if (game.isOpen(vertex)) {
            Call call = game.call(vertex);
            if (call == null) {
                settleMain(vertex);
            } else {
                new Claims(game, call, budget).settle(vertex);
            }
        }
        return game.isOpen(vertex);
    }

    private void settleMain(int vertex) {
        if (game.inherit(vertex)) {
            return;
        }
        game.expand(vertex);
        Player owner = game.product.owner(game.head(vertex));
        boolean hope = false;
        for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
            if (game.isWonBy(owner, game.target(edge))) {
                game.decide(vertex, owner, edge);
                game.wins.add(owner, vertex);
                return;
            }
            hope |= game.isOpen(game.target(edge));
        }
        if (!hope) {
            boolean stuck = game.firstEdge(vertex) == game.endEdge(vertex);
            Player winner = stuck ? game.product.winnerIfStuck(game.head(vertex)) : owner.opponent();
            game.decide(vertex, winner, -1);
            game.wins.add(winner, vertex);
        }
    }
}
