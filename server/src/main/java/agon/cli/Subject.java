package agon.cli;

import agon.analysis.format.PrismFormat;
import java.util.List;

/** A file to analyse, with the files of PRISM properties that were named along with it and go with it. */
record Subject(String file, List<String> properties) {
    /** Properties are subjects themselves only if no PRISM model is named. */
    static List<Subject> of(List<String> files) {
        List<String> models = files.stream().filter(Subject::takesProperties).toList();
        List<String> properties = models.isEmpty()
                ? List.of()
                : files.stream().filter(PrismFormat::isProperties).toList();
        List<String> common = properties.stream()
                .filter(file -> models.stream().noneMatch(model -> PrismFormat.arePair(model, file)))
                .toList();
        return files.stream()
                .filter(file -> !properties.contains(file))
                .map(file -> new Subject(file, takesProperties(file) ? select(file, properties, common) : List.of()))
                .toList();
    }

    private static boolean takesProperties(String file) {
        return PrismFormat.isModel(file) || file.equals("-");
    }

    /** A model with properties of its own name leaves out those of the other models. */
    private static List<String> select(String model, List<String> properties, List<String> common) {
        return properties.stream().noneMatch(file -> PrismFormat.arePair(model, file))
                ? properties
                : properties.stream()
                        .filter(file -> common.contains(file) || PrismFormat.arePair(model, file))
                        .toList();
    }
}
