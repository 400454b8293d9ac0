package agon.analysis.counters;

import agon.language.lowering.Condition;
import agon.report.Account;
import agon.report.Answer;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterVector;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is said of one kind of solution. Locations and actions are those of the model's game. */
interface Regions {
    /**
     * One line of a strategy. The first rule that applies counts.
     *
     * @param where in words; empty if the rule holds wherever the player wins
     */
    record Rule(Terms where, int action) {}

    /** Where Eve is known to win. */
    Terms eveWins(int location);

    /** Whether Adam wins everywhere else. */
    boolean isExact(int location);

    /** Empty if the winner is not known. */
    Optional<Account.Verdict> at(Configuration configuration);

    /** Whether Eve's region, which is exact, is the given one. */
    boolean matches(int location, Condition region, Budget budget);

    /** How the location's owner moves where they win; for a strategy with memory, how it begins. */
    List<Rule> rules(int location);

    /** Whether the rules are all that the player's strategy needs. */
    boolean isPositional(Player player);

    /** Statements on the strategies. */
    List<String> notes();

    /** The largest value of the counter that a picture of the location has to show. */
    BigInteger horizon(int location, int counter);

    Optional<Player> winner(int location, CounterVector values);

    /** More fields for the vertex's JSON. */
    Map<String, Object> details(int location);

    static Account.Verdict verdict(Player winner, String advice) {
        return new Account.Verdict(new Answer.Winner(winner), advice);
    }
}
