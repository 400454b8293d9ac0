package agon.draw;

import static org.assertj.core.api.Assertions.assertThat;

import agon.analysis.Analysis;
import agon.analysis.task.Options;
import agon.language.text.SourceText;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;

/** The models that the tests of pictures and plays share. */
public final class Games {
    public static final String SERVER = """
            colours req1, req2, ans1, ans2
            arena Server {
              initial idle
              adam idle -> one [req1], two [req2], both [req1, req2]
              eve  one  -> idle [ans1]
              eve  two  -> idle [ans2]
              eve  both -> idle [ans1], idle [ans2]
            }
            objective Fair = (inf(req1) => inf(ans1)) and (inf(req2) => inf(ans2))
            game Service = Server with Fair
            """;

    public static final String NIM = """
            colours won
            arena Nim {
              initial mine(101)
              eve  mine(n in 0..101)   -> theirs(n - k) for k in 1..3 if k <= n, defeat  if n == 0
              adam theirs(n in 0..101) -> mine(n - k)   for k in 1..3 if k <= n, victory if n == 0
              sink victory [won]
              sink defeat
            }
            game Take = Nim with reach(won)
            """;

    public static final String GAMBLE = """
            colours won
            arena Table {
              initial s
              eve s -> bet: {1/3: rich, 1/6: coin, 1/2: poor}, quit: poor
              random coin -> rich, poor
              sink rich [won]
              sink poor
            }
            game Gamble = Table with reach(won)
            """;

    private Games() {}

    public static Report report(String model) {
        Report report = Analysis.of(new SourceText(model), Options.of(Options.Purpose.SOLVE), Budget.standard());
        assertThat(report.diagnostics()).allMatch(diagnostic -> diagnostic.kind() == Diagnostic.Kind.REMARK);
        return report;
    }

    public static Result solve(String model) {
        return Subject.of(report(model)).get(0).requireResult();
    }
}
