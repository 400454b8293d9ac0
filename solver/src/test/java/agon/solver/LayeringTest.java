package agon.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses SOLVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("agon.solver");

    @Test
    void theBaseKnowsNoFamily() {
        classes()
                .that()
                .resideInAPackage("agon.solver.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("agon.solver.core..", "java..", "org..")
                .check(SOLVER);
    }

    @Test
    void checkersShareNoSolvingCode() {
        noClasses()
                .that()
                .resideInAPackage("agon.solver.check..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("agon.solver.*.internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages("agon.solver.check..", "agon.solver.core..")))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("agon.*(Solver|Attractor|Bdd|ZielonkaTree)")
                .check(SOLVER);
    }
}
