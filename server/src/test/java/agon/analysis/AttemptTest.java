package agon.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import agon.analysis.task.Attempt;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.core.VerificationException;
import org.junit.jupiter.api.Test;

class AttemptTest {
    @Test
    void aFailedCheckIsAnInternalErrorWithNoVerdict() {
        Report report = Analysis.guarded(() -> {
            throw new VerificationException("Eve's strategy loses");
        });

        assertThat(report.games()).isEmpty();
        assertThat(report.count(Diagnostic.Kind.INTERNAL_ERROR)).isOne();
        assertThat(report.diagnostics().get(0).message()).contains("failed its check: Eve's strategy loses");
    }

    @Test
    void runningOutOfMemoryIsALimitAndNoFault() {
        Attempt<Object> attempt = Attempt.of(() -> {
            throw new OutOfMemoryError();
        });

        assertThat(attempt.isInternalError()).isFalse();
        assertThat(attempt.reason()).contains("memory limit");
    }
}
