package agon.solver.linear.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Constraint;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The two-phase simplex method on a tableau of integers. An equation becomes two rows, and a free variable two columns.
 * Each row is known only up to a positive factor, and is kept in lowest terms.
 */
public final class Simplex {
    /** After so many pivots without gain, Bland's rule takes over until there is one; that rules out cycling. */
    private static final int PATIENCE = 30;

    private final LinearProgram program;
    private final Budget budget;

    /** By variable, its column. The next one is the negative part of a free variable. */
    private final int[] columnOf;

    private final IntList constraintOf = new IntList();
    private final BitSet negated = new BitSet();
    private final int height;
    private final int firstSlack;
    private final int artificial;

    /** The column that holds the factor of an objective's row. */
    private final int scale;

    private final int bound;

    /** The constraints, then the objective, then that of the first phase. */
    private final BigInteger[][] rows;

    private final int[] basic;

    public Simplex(LinearProgram program, Budget budget) {
        this.program = program;
        this.budget = budget;
        columnOf = new int[program.variableCount()];
        int columns = 0;
        for (int variable = 0; variable < columnOf.length; variable++) {
            columnOf[variable] = columns;
            columns += program.isFree(variable) ? 2 : 1;
        }
        for (int i = 0; i < program.constraints().size(); i++) {
            Relation relation = program.constraints().get(i).relation();
            if (relation != Relation.AT_LEAST) {
                constraintOf.add(i);
            }
            if (relation != Relation.AT_MOST) {
                negated.set(constraintOf.size());
                constraintOf.add(i);
            }
        }
        height = constraintOf.size();
        firstSlack = columns;
        artificial = firstSlack + height;
        scale = artificial + 1;
        bound = scale + 1;
        budget.checkSize("the linear program", height, (long) height * bound);
        rows = new BigInteger[height + 2][];
        basic = new int[height];
        for (int i = 0; i < height; i++) {
            Constraint constraint = program.constraints().get(constraintOf.get(i));
            basic[i] = firstSlack + i;
            rows[i] = row(constraint.terms(), constraint.bound(), negated.get(i), basic[i]);
            rows[i][artificial] = rows[i][basic[i]].negate();
        }
        rows[height] = row(program.objective(), Rational.ZERO, true, scale);
        rows[height + 1] = row(Map.of(), Rational.ZERO, false, scale);
        rows[height + 1][artificial] = BigInteger.ONE;
    }

    private BigInteger[] row(Map<Integer, Rational> terms, Rational right, boolean negate, int unit) {
        budget.tick(bound);
        BigInteger common = right.denominator();
        for (Rational term : terms.values()) {
            common = common.divide(common.gcd(term.denominator())).multiply(term.denominator());
        }
        BigInteger factor = negate ? common.negate() : common;
        BigInteger[] row = new BigInteger[bound + 1];
        Arrays.fill(row, BigInteger.ZERO);
        terms.forEach((variable, term) -> {
            row[columnOf[variable]] = factor.divide(term.denominator()).multiply(term.numerator());
            if (program.isFree(variable)) {
                row[columnOf[variable] + 1] = row[columnOf[variable]].negate();
            }
        });
        row[unit] = common;
        row[bound] = factor.divide(right.denominator()).multiply(right.numerator());
        return row;
    }

    public LinearSolution solve() {
        if (!becomesFeasible()) {
            return new LinearSolution.Infeasible(multipliers(rows[height + 1]));
        }
        int endless = optimise(height);
        return endless >= 0
                ? new LinearSolution.Unbounded(point(), direction(endless))
                : new LinearSolution.Optimal(
                        Rational.of(rows[height][bound], rows[height][scale]), point(), multipliers(rows[height]));
    }

    private boolean becomesFeasible() {
        int worst = -1;
        for (int i = 0; i < height; i++) {
            if (rows[i][bound].signum() < 0 && (worst < 0 || level(i).compareTo(level(worst)) < 0)) {
                worst = i;
            }
        }
        if (worst < 0) {
            return true;
        }
        pivot(worst, artificial);
        optimise(height + 1);
        if (rows[height + 1][bound].signum() < 0) {
            return false;
        }
        for (int i = 0; i < height; i++) {
            for (int column = 0; basic[i] == artificial; column++) {
                if (rows[i][column].signum() != 0) {
                    pivot(i, column);
                }
            }
        }
        return true;
    }

    /** Returns a column along which the objective grows without end, or -1 at the optimum. */
    private int optimise(int objective) {
        for (int idle = 0; ; ) {
            int column = entering(rows[objective], idle > PATIENCE);
            int row = column < 0 ? -1 : leaving(column);
            if (row < 0) {
                return column;
            }
            idle = rows[row][bound].signum() == 0 ? idle + 1 : 0;
            pivot(row, column);
        }
    }

    private int entering(BigInteger[] costs, boolean first) {
        int best = -1;
        for (int column = 0; column < artificial && !(first && best >= 0); column++) {
            if (costs[column].signum() < 0 && (best < 0 || costs[column].compareTo(costs[best]) < 0)) {
                best = column;
            }
        }
        return best;
    }

    private int leaving(int column) {
        int best = -1;
        for (int i = 0; i < height; i++) {
            if (rows[i][column].signum() > 0) {
                int order = best < 0
                        ? -1
                        : rows[i][bound]
                                .multiply(rows[best][column])
                                .compareTo(rows[best][bound].multiply(rows[i][column]));
                if (order < 0 || (order == 0 && basic[i] < basic[best])) {
                    best = i;
                }
            }
        }
        return best;
    }

    private void pivot(int at, int column) {
        BigInteger[] pivot = rows[at];
        if (pivot[column].signum() < 0) {
            Arrays.setAll(pivot, j -> pivot[j].negate());
        }
        basic[at] = column;
        for (int i = 0; i < rows.length; i++) {
            if (i != at && rows[i][column].signum() != 0) {
                budget.tick(bound * (1 + pivot[column].bitLength() / 64));
                eliminate(rows[i], pivot, column);
            }
        }
    }

    private static void eliminate(BigInteger[] row, BigInteger[] pivot, int column) {
        BigInteger shared = row[column].gcd(pivot[column]);
        BigInteger own = pivot[column].divide(shared);
        BigInteger other = row[column].divide(shared);
        BigInteger divisor = BigInteger.ZERO;
        for (int j = 0; j < row.length; j++) {
            if (row[j].signum() != 0 || pivot[j].signum() != 0) {
                row[j] = row[j].multiply(own).subtract(pivot[j].multiply(other));
                divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(row[j]);
            }
        }
        for (int j = 0; j < row.length && !divisor.equals(BigInteger.ONE); j++) {
            row[j] = row[j].divide(divisor);
        }
    }

    private Rational level(int row) {
        return Rational.of(rows[row][bound], rows[row][basic[row]]);
    }

    private List<Rational> point() {
        Rational[] byColumn = zeros(bound);
        for (int i = 0; i < height; i++) {
            byColumn[basic[i]] = level(i);
        }
        return byVariable(byColumn);
    }

    private List<Rational> direction(int column) {
        Rational[] byColumn = zeros(bound);
        byColumn[column] = Rational.ONE;
        for (int i = 0; i < height; i++) {
            byColumn[basic[i]] = Rational.of(rows[i][column].negate(), rows[i][basic[i]]);
        }
        return byVariable(byColumn);
    }

    private List<Rational> byVariable(Rational[] byColumn) {
        return IntStream.range(0, columnOf.length)
                .mapToObj(v -> program.isFree(v)
                        ? byColumn[columnOf[v]].subtract(byColumn[columnOf[v] + 1])
                        : byColumn[columnOf[v]])
                .toList();
    }

    private List<Rational> multipliers(BigInteger[] costs) {
        Rational[] multipliers = zeros(program.constraints().size());
        for (int i = 0; i < height; i++) {
            Rational price = Rational.of(costs[firstSlack + i], costs[scale]);
            multipliers[constraintOf.get(i)] =
                    multipliers[constraintOf.get(i)].add(negated.get(i) ? price.negate() : price);
        }
        return List.of(multipliers);
    }

    private static Rational[] zeros(int count) {
        Rational[] zeros = new Rational[count];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }
}
