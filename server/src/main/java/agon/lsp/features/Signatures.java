package agon.lsp.features;

import agon.language.ast.Symbol;
import agon.language.ast.Variable;
import agon.language.scoping.Builtin;
import agon.language.scoping.Occurrence;
import agon.language.syntax.Spans;
import agon.language.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** The parameters of the built-in, function or family whose arguments are being typed. */
public final class Signatures {
    private Signatures() {}

    public static Optional<SignatureHelp> at(View view, int offset) {
        return Brackets.openAfter(Token.scan(view.source().text().substring(0, offset))).stream()
                .filter(open -> open.bracket().is("(") && open.before().isWord())
                .flatMap(open -> declared(view, open).or(() -> builtin(open)).stream())
                .findFirst();
    }

    /** A half-typed call is not in the syntax tree, so the nearest declaration of that name has to do. */
    private static Optional<SignatureHelp> declared(View view, Brackets.Open open) {
        int place = open.before().span().start();
        return view.model()
                .occurrenceAt(place)
                .or(() -> view.model().occurrences().stream()
                        .filter(name -> name.declares()
                                && name.name().equals(open.before().text())
                                && !parameters(name).isEmpty())
                        .min(Comparator.comparingInt(
                                name -> Math.abs(name.span().start() - place))))
                .map(Signatures::parameters)
                .filter(parameters -> !parameters.isEmpty())
                .map(parameters -> help(open, parameters, ""));
    }

    private static List<String> parameters(Occurrence name) {
        Symbol symbol = name.symbol();
        return symbol == null
                ? List.of()
                : symbol.eContents().stream()
                        .filter(Variable.class::isInstance)
                        .map(Spans::text)
                        .toList();
    }

    private static Optional<SignatureHelp> builtin(Brackets.Open open) {
        return Arrays.stream(Builtin.values())
                .filter(builtin -> builtin.word().equals(open.before().text())
                        && !builtin.parameters().isEmpty())
                .findFirst()
                .map(builtin -> help(open, builtin.parameters(), builtin.documentation()));
    }

    private static SignatureHelp help(Brackets.Open open, List<String> parameters, String documentation) {
        String name = open.before().text();
        List<ParameterInformation> placed = new ArrayList<>();
        int start = name.length() + 1;
        for (String parameter : parameters) {
            ParameterInformation information = new ParameterInformation();
            information.setLabel(Tuple.two(start, start + parameter.length()));
            placed.add(information);
            start += parameter.length() + 2;
        }
        int last = parameters.size() - (parameters.get(parameters.size() - 1).equals("...") ? 2 : 1);
        SignatureInformation signature =
                new SignatureInformation(name + "(" + String.join(", ", parameters) + ")", documentation, placed);
        return new SignatureHelp(List.of(signature), 0, Math.min(open.commas(), last));
    }
}
