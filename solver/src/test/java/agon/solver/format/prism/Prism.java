package agon.solver.format.prism;

import agon.solver.core.Budget;
import agon.solver.stochastic.Settings;
import java.util.List;
import java.util.Map;

/** Checks one property of a model. */
final class Prism {
    private Prism() {}

    static PrismSystem build(String model, Map<String, String> constants) {
        return PrismModel.parse("model", model).build(constants, Budget.standard());
    }

    /** The result of the last property in the text. */
    static PrismAnswer.Result result(PrismSystem system, String properties, Settings settings) {
        List<PrismProperty> all = PrismProperty.parse("properties", properties);
        return system.check(all.get(all.size() - 1), settings, Budget.standard())
                .initial();
    }

    static String answer(String model, String properties) {
        return text(result(build(model, Map.of()), properties, Settings.DEFAULT));
    }

    static String text(PrismAnswer.Result result) {
        if (result instanceof PrismAnswer.Result.Curve curve) {
            return curve.corners().toString();
        }
        return result instanceof PrismAnswer.Result.Truth truth
                ? String.valueOf(truth.holds())
                : ((PrismAnswer.Result.Quantity) result).value().toString();
    }
}
