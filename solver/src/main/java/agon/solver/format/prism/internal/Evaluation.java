package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.format.prism.PrismAnswer;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Evaluates the properties of one file in the states of a model. Compiling needs no states, so it also serves to
 * validate.
 *
 * <p>A number stays an enclosure through filters and sums. Any other use of it asks for the exact value.
 */
public final class Evaluation {
    final Program program;
    final Scope scope;
    final Settings settings;
    final Budget budget;
    final Set<String> algorithms = new LinkedHashSet<>();

    private final Definitions definitions;
    private final Supplier<StateSpace> space;
    private final Map<Expr, Query> queries = new HashMap<>();
    private final Map<Expr, MultiQuery> multis = new HashMap<>();
    private final Map<Expr, Filter> filters = new HashMap<>();
    /** Where a term finds the number of the state. */
    private final int slot;

    public Evaluation(
            Program program, Definitions definitions, Supplier<StateSpace> space, Settings settings, Budget budget) {
        this.program = program;
        this.definitions = definitions;
        this.space = space;
        this.settings = settings;
        this.budget = budget;
        slot = program.variables.size();
        scope = program.scope.extended(definitions, this::extension);
    }

    public void compileDefinitions() {
        scope.compileDefinitions();
        for (Definitions.Formula label : definitions.labels.values()) {
            if (program.labels.containsKey(label.name().text())) {
                throw label.name().error(label.name().quoted() + " is already defined in the model");
            }
        }
    }

    StateSpace space() {
        return space.get();
    }

    public boolean isBoolean(Expr property) {
        return scope.compile(property).type() == Type.BOOL;
    }

    private Term extension(Expr expr) {
        if (expr instanceof Expr.Quoted) {
            return label(expr.at());
        } else if (expr instanceof Expr.Query written) {
            Query query = query(written);
            return query.isNumeric() ? ofValue(query::exactValue) : ofVertex(query::holds);
        } else if (expr instanceof Expr.Multi written) {
            MultiQuery multi = multi(written);
            return multi.aimCount() == 0
                    ? ofVertex(vertex -> multi.solve(vertex).solution().isAchievable())
                    : ofValue(vertex -> multi.value(vertex, true).lower());
        } else if (expr instanceof Expr.Priced) {
            throw ModelSyntax.unsupported("reward bounds outside multi(...), or inside other path formulas,");
        } else if (expr instanceof Expr.Filter written) {
            return filter(written).term();
        } else if (expr instanceof Expr.Unsupported unsupported) {
            throw ModelSyntax.unsupported(unsupported.feature());
        }
        throw expr.at().error(expr.at().quoted() + " speaks of a path, so it belongs inside P [ ... ]");
    }

    private Query query(Expr.Query written) {
        Query query = queries.get(written);
        if (query == null) {
            query = new Query(written, this);
            queries.put(written, query);
        }
        return query;
    }

    private MultiQuery multi(Expr.Multi written) {
        MultiQuery multi = multis.get(written);
        if (multi == null) {
            multi = new MultiQuery(written, this);
            multis.put(written, multi);
        }
        return multi;
    }

    private Filter filter(Expr.Filter written) {
        Filter filter = filters.get(written);
        if (filter == null) {
            filter = new Filter(written, this);
            filters.put(written, filter);
        }
        return filter;
    }

    private Term label(Token name) {
        Definitions.Formula own = definitions.labels.get(name.text());
        Term ofModel = program.labels.get(name.text());
        if (own != null) {
            return scope.once(name.quoted(), name, () -> scope.compile(own.body()));
        } else if (ofModel != null) {
            return ofModel;
        } else if (name.text().equals("init")) {
            return ofVertex(vertex -> vertex < space().initialCount());
        } else if (name.text().equals("deadlock")) {
            return ofVertex(vertex -> space().deadlocks.get(vertex));
        }
        throw name.error("there is no label " + name.quoted());
    }

    private BitSet readsSlot() {
        BitSet reads = new BitSet();
        reads.set(slot);
        return reads;
    }

    Term ofVertex(IntPredicate test) {
        return Term.ofTest(readsSlot(), state -> test.test(state[slot]));
    }

    Term ofCount(IntSupplier count) {
        return Term.ofInteger(readsSlot(), state -> count.getAsInt());
    }

    Term ofValue(IntFunction<Value> exact) {
        return Term.ofNumber(readsSlot(), state -> {
            Value value = exact.apply(state[slot]);
            if (!value.isFinite()) {
                throw ModelSyntax.unsupported("calculations with an infinite value");
            }
            return value.rational();
        });
    }

    /** What a name in quotes, or a filter that only prints, stands for. */
    private Expr plain(Expr expr) {
        Expr current = expr;
        while (true) {
            Definitions.Formula named = current instanceof Expr.Quoted
                    ? definitions.labels.get(current.at().text())
                    : null;
            if (named != null) {
                current = named.body();
            } else if (current instanceof Expr.Filter filter
                    && filter.operator().startsWith("print")) {
                current = filter.property();
            } else {
                return current;
            }
        }
    }

    public IntPredicate truths(Expr property) {
        Term term = scope.compile(property, Type.BOOL);
        return vertex -> term.test().test(space().state(vertex));
    }

    /** The value of a numeric property in each state, within the precision or, if it is asked for, exactly. */
    public IntFunction<Enclosure> values(Expr property, boolean exactly) {
        Term term = scope.compile(property, Type.DOUBLE);
        IntFunction<Enclosure> exact =
                vertex -> Enclosure.exactly(Value.of(term.number().apply(space().state(vertex))));
        Expr expr = plain(property);
        if (expr instanceof Expr.Query written) {
            Query query = query(written);
            return exactly ? vertex -> Enclosure.exactly(query.exactValue(vertex)) : query::value;
        } else if (expr instanceof Expr.Multi written) {
            return vertex -> multi(written).value(vertex, exactly);
        } else if (expr instanceof Expr.Filter written && !written.operator().equals("count")) {
            Filter filter = filter(written);
            return vertex -> filter.value(exactly);
        } else if (!exactly
                && expr instanceof Expr.Apply call
                && (call.operator().equals("+") || call.operator().equals("-"))) {
            List<IntFunction<Enclosure>> parts =
                    call.operands().stream().map(part -> values(part, false)).toList();
            return vertex -> {
                Enclosure sum = parts.stream()
                        .map(part -> part.apply(vertex))
                        .reduce(Filter::add)
                        .orElseThrow();
                Enclosure value = call.operator().equals("+")
                        ? sum
                        : new Enclosure(sum.upper().negate(), sum.lower().negate());
                return isPrecise(value) ? value : exact.apply(vertex);
            };
        }
        return exact;
    }

    /** Differences can lose the precision that their parts had. */
    boolean isPrecise(Enclosure value) {
        if (value.isExact()) {
            return true;
        }
        Rational low = value.lower().rational();
        Rational high = value.upper().rational();
        return high.subtract(low).doubleValue()
                <= settings.precision() / 2 * low.abs().min(high.abs()).doubleValue();
    }

    /** The property over all initial states: whether it holds in each, or the range of its values. */
    public Expr overInitialStates(Expr property) {
        Token at = property.at();
        Expr initial = new Expr.Quoted(
                new Token(Token.Kind.STRING, "init", at.source(), at.line(), at.column(), at.offset(), at.end()));
        return new Expr.Filter(at, isBoolean(property) ? "forall" : "range", property, initial);
    }

    public BitSet printed(Expr property) {
        return property instanceof Expr.Filter filter && filter.operator().startsWith("print")
                ? space().where(scope.compile(filter.states(), Type.BOOL), budget)
                : new BitSet();
    }

    public Optional<StochasticArena> arena(Expr property) {
        return !program.isConcurrent() && plain(property) instanceof Expr.Query written
                ? Optional.of(query(written).arena())
                : Optional.empty();
    }

    public Optional<Strategy> strategy(Expr property, Player player) {
        return !program.isConcurrent() && plain(property) instanceof Expr.Query written
                ? Optional.of(query(written).strategy(player))
                : Optional.empty();
    }

    public Optional<PrismAnswer.Mixes> mixes(Expr property) {
        return plain(property) instanceof Expr.Query written ? query(written).mixes() : Optional.empty();
    }

    /** The results of a property that is just {@code multi(...)}, in a model with one initial state. */
    public Optional<IntFunction<PrismAnswer.Result>> multiResults(Expr property) {
        return onlyMulti(property).map(multi -> multi::result);
    }

    public Optional<PrismAnswer.Objectives> objectives(Expr property) {
        return onlyMulti(property).map(multi -> multi.solve(0));
    }

    private Optional<MultiQuery> onlyMulti(Expr property) {
        scope.compile(property);
        return plain(property) instanceof Expr.Multi written
                        && space().initialCount() == 1
                        && printed(property).isEmpty()
                ? Optional.of(multi(written))
                : Optional.empty();
    }

    public String algorithm() {
        return algorithms.isEmpty() ? "evaluation" : String.join(", ", algorithms);
    }
}
