package agon.cli;

import agon.report.Account;
import agon.report.Diagnostic.Kind;
import agon.report.Report;

/** How a command ended, from best to worst. With several files, the worst counts. */
enum ExitStatus {
    FINE(0),
    NOT_SOLVED(3),
    EXPECTATION_FAILED(1),
    BAD_INPUT(2),
    INTERNAL_ERROR(4);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(Report report) {
        if (report.count(Kind.INTERNAL_ERROR) > 0) {
            return INTERNAL_ERROR;
        } else if (report.count(Kind.BAD_INPUT) > 0) {
            return BAD_INPUT;
        } else if (report.count(Kind.FAILED_EXPECTATION) > 0) {
            return EXPECTATION_FAILED;
        }
        return report.count(Kind.NOT_SOLVED) > 0
                        || report.games().stream()
                                .anyMatch(game -> game.result().isEmpty()
                                        || (game.result().get() instanceof Account account && !account.isComplete()))
                ? NOT_SOLVED
                : FINE;
    }

    ExitStatus worst(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }

    int code() {
        return code;
    }
}
