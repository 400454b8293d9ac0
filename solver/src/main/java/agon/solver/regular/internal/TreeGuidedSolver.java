package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.internal.Attractor;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import agon.solver.regular.internal.Plan.Rota;
import agon.solver.regular.internal.Plan.Turn;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a Muller game by McNaughton and Zielonka's recursion along the Zielonka tree (chapter 3), in time exponential
 * in the number of atoms. Each player's plan has at most as many memory states as the tree allows.
 *
 * <p>Colours are on edges, so a child's subgame loses the attractor of the edges <em>outside</em> the child's set, and
 * then those edges too. Each subgame is split into strongly connected components, and each component starts from the
 * atoms that it really shows, so most of the tree is never visited.
 */
final class TreeGuidedSolver {
    private final Arena whole;
    private final List<BitSet> atomsByLabel;
    private final Condition condition;
    private final Budget budget;
    private final Map<BitSet, List<BitSet>> childrenOf = new HashMap<>();
    /** Different orders of removing atoms lead to the same component, k! of them for k Streett pairs. */
    private final Map<IntBuffer, Plan> solved = new HashMap<>();

    private int openBranchings;
    private long storedVertices;
    private long storedEdges;

    TreeGuidedSolver(Product product, Condition condition, Budget budget) {
        this.whole = product.arena();
        this.atomsByLabel = product.atomsByLabel();
        this.condition = condition;
        this.budget = budget;
    }

    Plan solve() {
        budget.doing(() -> "solving along the Zielonka tree");
        Deque<Call> calls = new ArrayDeque<>();
        calls.push(new ByComponents(Subgame.whole(whole)));
        while (true) {
            Call deeper = calls.element().next();
            if (deeper != null) {
                calls.push(deeper);
                continue;
            }
            Plan finished = calls.pop().plan;
            if (calls.isEmpty()) {
                return finished;
            }
            calls.element().receive(finished);
        }
    }

    /** One level of the recursion, which is kept on the heap because the tree can be thousands of levels deep. */
    private abstract static class Call {
        final Plan plan;

        Call(Subgame game) {
            plan = new Plan(game.vertices());
        }

        /** The next deeper call that is needed, or null when the plan is complete. */
        abstract @Nullable Call next();

        abstract void receive(Plan result);

        /** Records the attractor's moves for its members from the given one on. */
        void setMoves(Subgame game, Attractor attractor, int from, Player winner, Plan into) {
            for (int i = from; i < attractor.size(); i++) {
                int vertex = attractor.member(i);
                int move =
                        game.arena().owner(vertex) == winner ? game.edges()[attractor.move(vertex)] : Strategy.ANY_EDGE;
                into.setMove(game.vertices()[vertex], winner, move);
            }
        }

        /** Takes over the player's region of a smaller subgame, and everything that the player can attract to it. */
        void spread(Subgame game, Plan part, Player player, Attractor attractor) {
            for (int position = 0; position < part.size(); position++) {
                if (part.winner(position) == player) {
                    plan.adopt(part, position);
                    attractor.addVertex(Arrays.binarySearch(game.vertices(), part.vertex(position)));
                }
            }
            int adopted = attractor.size();
            attractor.grow();
            setMoves(game, attractor, adopted, player, plan);
        }
    }

    /** Solves the components bottom first; what each decides is attracted upwards. */
    private final class ByComponents extends Call {
        private final Subgame game;
        private final Components components;
        private final Attractor eve;
        private final Attractor adam;
        private int nextComponent;
        private @Nullable Subgame pending;

        ByComponents(Subgame game) {
            super(game);
            this.game = game;
            components = Components.of(game.arena(), budget);
            Predecessors predecessors = new Predecessors(game.arena());
            eve = new Attractor(game.arena(), predecessors, Player.EVE, budget);
            adam = new Attractor(game.arena(), predecessors, Player.ADAM, budget);
        }

        @Override
        @Nullable
        Call next() {
            while (nextComponent < components.count()) {
                budget.tick();
                IntList open = new IntList();
                for (int vertex : components.members(nextComponent++)) {
                    if (!eve.contains(vertex) && !adam.contains(vertex)) {
                        open.add(vertex);
                    }
                }
                if (!open.isEmpty()) {
                    Subgame rest = game.restrict(open.toArray(), edge -> true);
                    Plan known = openBranchings > 0 ? solved.get(rest.key()) : null;
                    if (known == null) {
                        pending = rest;
                        return new ByChildren(rest);
                    }
                    receive(known);
                }
            }
            return null;
        }

        @Override
        void receive(Plan result) {
            if (pending != null && openBranchings > 0) {
                solved.put(pending.key(), result);
                storedVertices += pending.size();
                storedEdges += pending.edges().length;
                budget.checkSize("the sum of the subgames", storedVertices / 4, storedEdges / 4);
            }
            pending = null;
            spread(game, result, Player.EVE, eve);
            spread(game, result, Player.ADAM, adam);
        }
    }

    /** The step of the recursion: the winner of all atoms present tries to leave each child's set in turn. */
    private final class ByChildren extends Call {
        private Round round;

        ByChildren(Subgame game) {
            super(game);
            round = new Round(game);
        }

        @Override
        @Nullable
        Call next() {
            while (round.turns.size() < round.awaited.size()) {
                Subgame child = round.startTurn(this);
                if (child.size() > 0) {
                    openBranchings += round.branches();
                    return new ByComponents(child);
                }
            }
            round.finish(plan);
            return null;
        }

        @Override
        void receive(Plan result) {
            openBranchings -= round.branches();
            Player opponent = round.player.opponent();
            if (IntStream.range(0, result.size()).noneMatch(position -> result.winner(position) == opponent)) {
                Plan turn = round.turns.get(round.turns.size() - 1).plan();
                IntStream.range(0, result.size()).forEach(position -> turn.adopt(result, position));
                return;
            }
            Subgame game = round.game;
            Attractor lost = new Attractor(game.arena(), round.predecessors, opponent, budget);
            spread(game, result, opponent, lost);
            round = new Round(without(game, lost, edge -> true));
        }
    }

    /** One attempt to show that a single player wins a whole subgame. */
    private final class Round {
        final Subgame game;
        final Predecessors predecessors;
        final Player player;
        final List<BitSet> awaited;
        final List<Turn> turns = new ArrayList<>();

        Round(Subgame game) {
            this.game = game;
            predecessors = new Predecessors(game.arena());
            BitSet labels = new BitSet();
            Arrays.stream(game.edges()).forEach(edge -> labels.set(whole.labelId(edge)));
            BitSet present = new BitSet();
            labels.stream().forEach(label -> present.or(atomsByLabel.get(label)));
            player = condition.winner(present);
            awaited = game.size() == 0 ? List.of() : awaitedSets(present, labels);
        }

        int branches() {
            return awaited.size() > 1 ? 1 : 0;
        }

        /** Attracts to the next awaited set, and returns what is left. */
        Subgame startTurn(Call call) {
            BitSet set = awaited.get(turns.size());
            IntPredicate ends =
                    edge -> atomsByLabel.get(whole.labelId(game.edges()[edge])).intersects(set);
            Attractor forcing = new Attractor(game.arena(), predecessors, player, budget);
            forcing.addEdges(ends);
            forcing.grow();
            Turn turn = new Turn(set, new BitSet(), new Plan(game.vertices()));
            IntStream.range(0, forcing.size()).forEach(i -> turn.forcing().set(forcing.member(i)));
            call.setMoves(game, forcing, 0, player, turn.plan());
            turns.add(turn);
            return without(game, forcing, ends.negate());
        }

        /** Every turn has been won, so the player wins everything that is left. */
        void finish(Plan plan) {
            Rota rota = turns.size() > 1 ? Rota.of(turns, player) : null;
            for (int v = 0; v < game.size(); v++) {
                if (rota != null) {
                    plan.setRota(game.vertices()[v], player, rota);
                } else if (turns.size() == 1) {
                    plan.adopt(turns.get(0).plan(), v);
                } else {
                    boolean own = game.arena().owner(v) == player;
                    plan.setMove(
                            game.vertices()[v],
                            player,
                            own ? game.edges()[game.arena().firstEdge(v)] : Strategy.ANY_EDGE);
                }
            }
        }
    }

    /** What lies outside each child. A child is skipped if, on these labels, leaving another child leaves it too. */
    private List<BitSet> awaitedSets(BitSet present, BitSet labels) {
        List<BitSet> sets = new ArrayList<>();
        List<BitSet> ending = new ArrayList<>();
        for (BitSet child : childrenOf.computeIfAbsent(present, condition::children)) {
            BitSet outside = Sets.minus(present, child);
            BitSet ends = new BitSet();
            labels.stream()
                    .filter(label -> atomsByLabel.get(label).intersects(outside))
                    .forEach(ends::set);
            budget.tick(labels.length() + ending.size());
            if (ending.stream().noneMatch(other -> Sets.isSubset(other, ends))) {
                for (int i = ending.size() - 1; i >= 0; i--) {
                    if (Sets.isSubset(ends, ending.get(i))) {
                        ending.remove(i);
                        sets.remove(i);
                    }
                }
                // The children come with the last atoms left out first; users expect the first to be served first.
                ending.add(0, ends);
                sets.add(0, outside);
            }
        }
        return sets;
    }

    private static Subgame without(Subgame game, Attractor removed, IntPredicate keepsEdge) {
        return game.restrict(
                IntStream.range(0, game.size())
                        .filter(v -> !removed.contains(v))
                        .toArray(),
                keepsEdge);
    }
}
