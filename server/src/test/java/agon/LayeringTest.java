package agon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses AGON = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/agon/solver/"))
            .importPackages("agon");

    @Test
    void dataFlowsOneWay() {
        slices().matching("agon.(*)..").should().beFreeOfCycles().check(AGON);
        slices().matching("agon.language.(*)..").should().beFreeOfCycles().check(AGON);
        slices().matching("agon.analysis.(*)..").should().beFreeOfCycles().check(AGON);
    }

    @Test
    void theProtocolAndTheCommandLineStayAtTheEdge() {
        noClasses()
                .that()
                .resideOutsideOfPackage("agon.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.lsp4j..")
                .check(AGON);
        noClasses()
                .that()
                .resideOutsideOfPackage("agon.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(AGON);
    }

    @Test
    void reportsAndPlacesLoadNoXtext() {
        noClasses()
                .that()
                .resideInAnyPackage("agon.report..", "agon.language.text..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "agon.language.ast..")
                .check(AGON);
    }

    /** Lowering translates temporal formulas, so it has their translations checked too. */
    @Test
    void onlyTheAnalysisSolves() {
        noClasses()
                .that()
                .resideInAnyPackage("agon.language..", "agon.report..", "agon.lsp..", "agon.draw..", "agon.play..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("agon\\.solver\\..*(Solver|(?<!Ltl)Check)")
                .check(AGON);
    }
}
