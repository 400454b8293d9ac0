package agon.language.scoping;

import agon.language.ast.Aim;
import agon.language.ast.ArenaDeclaration;
import agon.language.ast.AstPackage;
import agon.language.ast.Colours;
import agon.language.ast.Declaration;
import agon.language.ast.Expectation;
import agon.language.ast.GameDeclaration;
import agon.language.ast.Given;
import agon.language.ast.Instance;
import agon.language.ast.LabelItem;
import agon.language.ast.MachineDeclaration;
import agon.language.ast.Numbers;
import agon.language.ast.Part;
import agon.language.ast.Reference;
import agon.language.ast.Request;
import agon.language.ast.Stake;
import agon.language.ast.StrategyDeclaration;
import agon.language.ast.Symbol;
import agon.language.syntax.Spans;
import agon.language.syntax.SyntaxTree;
import agon.language.text.Edit;
import agon.language.text.Fix;
import agon.language.text.Problems;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.language.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Reports a name that refers to nothing, with what may have been meant and a way to declare it. */
final class UnknownNames {
    /** Looking for a near miss reads every name in scope, so a file with thousands of errors gets only some. */
    private static final int MAX_SUGGESTIONS = 100;

    /** Other people's words for the built-in objectives. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "safe",
            "avoid",
            "safety",
            "avoid",
            "never",
            "avoid",
            "reachability",
            "reach",
            "eventually",
            "reach",
            "büchi",
            "buchi",
            "cobüchi",
            "cobuchi",
            "mp",
            "meanpayoff",
            "mean",
            "meanpayoff",
            "sup",
            "highest");

    private final SyntaxTree tree;
    private final Scopes scopes;
    private final Problems problems;
    private int reported;

    UnknownNames(SyntaxTree tree, Scopes scopes, Problems problems) {
        this.tree = tree;
        this.scopes = scopes;
        this.problems = problems;
    }

    void report(Occurrence use) {
        EObject user = use.syntax();
        if (!tree.problems().isEmpty()
                || ((user instanceof Instance || user instanceof Part) && Scopes.arenaOf(user) == null)) {
            // The cause is reported elsewhere: a syntax error, or a subject that is no game.
            return;
        }
        String noun = noun(user);
        String message = "Unknown " + noun + " " + Words.quote(use.name());
        if (user instanceof Instance instance && EcoreUtil2.getContainerOfType(user, Expectation.class) != null) {
            message += " in the arena "
                    + Words.quote(
                            Objects.requireNonNull(Scopes.arenaOf(instance)).getName());
        }
        List<Fix> fixes = new ArrayList<>();
        Optional<String> meant = reported < MAX_SUGGESTIONS ? meant(use) : Optional.empty();
        meant.ifPresent(name -> fixes.add(Fix.replace(use.span(), name)));
        if (reported++ < MAX_SUGGESTIONS) {
            declaration(use, noun)
                    .ifPresent(edit -> fixes.add(new Fix("Declare the " + noun + " " + Words.quote(use.name()), edit)));
        }
        if (meant.isEmpty() && user instanceof Request) {
            message += ". There are "
                    + Words.list(
                            scopes.visible(user).stream().map(Symbol::getName).toList(), "and");
        }
        String parameters = user instanceof Reference reference && reference.isCall() ? "(i in 1..N)" : "";
        String advice = meant.map(name -> " Did you mean " + Words.quote(name) + "?")
                .orElse(noun.equals("colour") ? " Declare it with 'colours " + use.name() + parameters + "'." : "");
        if (noun.equals("objective") && use.name().matches("always|next|G|F|X|GF|FG")) {
            advice = " For temporal operators, begin the objective with 'ltl'.";
            fixes.clear();
        } else if (isTemporal(user) && startsWithOperators(use)) {
            String apart = use.name().replaceAll("\\G[GFXYHO]", "$0 ");
            advice = " An operator is written apart from its colour: " + apart + ".";
            fixes.add(0, Fix.replace(use.span(), apart));
        }
        problems.error(use.span(), message + "." + advice, fixes.toArray(Fix[]::new));
    }

    /** Such as {@code GFa}, where {@code a} is known. */
    private boolean startsWithOperators(Occurrence use) {
        String rest = use.name().replaceFirst("^[GFXYHO]+", "");
        return reported <= MAX_SUGGESTIONS && scopes.resolve(use.syntax(), rest).isPresent();
    }

    private static boolean isTemporal(EObject user) {
        Aim aim = EcoreUtil2.getContainerOfType(user, Aim.class);
        return aim != null && aim.isLtl();
    }

    private Optional<String> meant(Occurrence use) {
        List<String> visible =
                scopes.visible(use.syntax()).stream().map(Symbol::getName).toList();
        return Optional.ofNullable(SYNONYMS.get(use.name().toLowerCase(Locale.ROOT)))
                .filter(visible::contains)
                .or(() -> Words.closest(use.name(), visible));
    }

    private static String noun(EObject user) {
        if (user instanceof Reference reference) {
            return switch (Role.of(reference)) {
                case OBJECTIVE -> "objective";
                case COLOUR, LABEL -> isOnArchitecture(user) ? "shared variable" : "colour";
                case NAMED_NUMBER -> "named number";
                case DOMAIN -> "enum";
                case PART -> partNoun(user);
                case REQUEST ->
                    user.eContainingFeature().equals(AstPackage.Literals.QUESTION__BIDDING)
                            ? "way of bidding"
                            : "question";
                case VALUE -> reference.isCall() ? "function" : "name";
            };
        } else if (user instanceof MachineDeclaration) {
            return "architecture";
        } else if (user instanceof Instance) {
            return user.eContainer() instanceof MachineDeclaration ? "process" : "vertex";
        } else if (user instanceof GameDeclaration || user instanceof StrategyDeclaration) {
            return "arena";
        } else if (user instanceof Expectation) {
            return "game or objective";
        } else if (user instanceof Given) {
            return "strategy or machine";
        }
        return user instanceof LabelItem ? "named number" : "state";
    }

    private static boolean isOnArchitecture(EObject user) {
        ArenaDeclaration arena = Scopes.arenaOf(user);
        return arena != null && ArenaKind.of(arena) == ArenaKind.ARCHITECTURE;
    }

    private static String partNoun(EObject user) {
        String noun = ArenaKind.of(Objects.requireNonNull(Scopes.arenaOf(user))).part();
        return !noun.isEmpty() ? noun : user.eContainer() instanceof Stake ? "player" : "name";
    }

    private Optional<Edit> declaration(Occurrence use, String noun) {
        if (use.syntax() instanceof Instance instance && instance.getArguments().isEmpty() && noun.equals("vertex")) {
            return Optional.ofNullable(Scopes.arenaOf(instance)).map(arena -> addSink(arena, use.name()));
        } else if (noun.equals("colour") && !((Reference) use.syntax()).isCall()) {
            return Optional.of(addToList(Colours.class, "colours", use.name()));
        }
        return noun.equals("named number")
                ? Optional.of(addToList(Numbers.class, "numbers", use.name()))
                : Optional.empty();
    }

    private Edit addSink(ArenaDeclaration arena, String name) {
        SourceText source = tree.source();
        int brace = Spans.of(arena).end() - 1;
        int lineStart = source.line(source.position(brace).line()).start();
        return source.text(new Span(lineStart, brace)).isBlank()
                ? new Edit(Span.at(lineStart), "  sink " + name + source.lineEnding())
                : new Edit(Span.at(brace), " sink " + name + " ");
    }

    private Edit addToList(Class<? extends Declaration> type, String keyword, String name) {
        List<Declaration> declarations = tree.model().getDeclarations();
        return declarations.stream()
                .filter(type::isInstance)
                .findFirst()
                .map(list -> new Edit(Span.at(Spans.of(list).end()), ", " + name))
                .orElseGet(() -> new Edit(
                        Span.at(Spans.of(declarations.get(0)).start()),
                        keyword + " " + name + tree.source().lineEnding().repeat(2)));
    }
}
