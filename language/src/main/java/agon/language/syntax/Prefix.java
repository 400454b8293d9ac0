package agon.language.syntax;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/**
 * All the places in the grammar at which some tokens can have left off. The generated parser only knows that it is
 * stuck; this knows what would fit, which error messages and completion both need. It reads the grammar itself, so new
 * rules need nothing here.
 */
public final class Prefix {
    /** An element that is still to be read, and what follows it. {@code once} if its cardinality is dealt with. */
    private record Todo(AbstractElement element, boolean once, boolean looping, int rest) {}

    private static final int NOTHING = -1;

    /** What the prefixes of one text share. */
    private static final class Table {
        final Interner<Todo> todos = new Interner<>();
        final Map<Set<Integer>, Prefix> prefixes = new HashMap<>();
    }

    private final Table table;
    /** The todos that start with a keyword, a name or a number. */
    private final List<Todo> ready = new ArrayList<>();

    private final Map<String, Prefix> successors = new HashMap<>();
    private boolean complete;

    private Prefix(Table table, Set<Integer> todos) {
        this.table = table;
        Set<Integer> seen = new HashSet<>();
        todos.forEach(todo -> expand(todo, seen));
    }

    /** The prefix of no tokens. It and its successors belong to one thread. */
    public static Prefix empty() {
        Table table = new Table();
        Todo model = new Todo(Grammar.RULES.getModelRule().getAlternatives(), false, false, NOTHING);
        return new Prefix(table, Set.of(table.todos.intern(model)));
    }

    /** The prefix that is one token longer, or null if the token does not fit. */
    public @Nullable Prefix after(Token token) {
        if (token.kind() == Token.Kind.END) {
            return complete ? this : null;
        }
        boolean spelt = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.SIGN;
        return successors.computeIfAbsent(spelt ? token.text() : token.kind().name(), key -> {
            Set<Integer> rests = new LinkedHashSet<>();
            ready.stream().filter(todo -> fits(todo.element(), token)).forEach(todo -> rests.add(todo.rest()));
            return rests.isEmpty() ? null : table.prefixes.computeIfAbsent(rests, r -> new Prefix(table, r));
        });
    }

    /** Whether the model could end here. */
    public boolean isComplete() {
        return complete;
    }

    /** The keywords and signs that fit here. */
    public Set<String> keywords() {
        Set<String> keywords = new LinkedHashSet<>();
        for (Todo todo : ready) {
            if (todo.element() instanceof Keyword keyword) {
                keywords.add(keyword.getValue());
            }
        }
        return keywords;
    }

    /** The types of the things whose names fit here, such as "Vertex". */
    public Set<String> referableTypes() {
        Set<String> types = new LinkedHashSet<>();
        for (Todo todo : ready) {
            if (todo.element() instanceof CrossReference reference) {
                types.add(reference.getType().getClassifier().getName());
            }
        }
        return types;
    }

    /** Whether the next line of an arena, a table or an architecture could start here. */
    public boolean isBetweenMembers() {
        return !Collections.disjoint(keywords(), Set.of("sink", "play", "process"));
    }

    public boolean expectsName() {
        return ready.stream().anyMatch(todo -> isName(todo.element()));
    }

    public boolean expectsExpression() {
        return keywords().contains("true");
    }

    private void expand(int id, Set<Integer> seen) {
        if (id == NOTHING) {
            complete = true;
            return;
        }
        if (!seen.add(id)) {
            return;
        }
        Todo todo = table.todos.get(id);
        AbstractElement element = todo.element();
        if (!todo.once()) {
            boolean repeats = GrammarUtil.isMultipleCardinality(element);
            int again = repeats ? table.todos.intern(new Todo(element, false, true, todo.rest())) : todo.rest();
            expand(table.todos.intern(new Todo(element, true, false, again)), seen);
            if (todo.looping() || GrammarUtil.isOptionalCardinality(element)) {
                expand(todo.rest(), seen);
            }
        } else if (element instanceof Group group) {
            int rest = todo.rest();
            for (int i = group.getElements().size() - 1; i >= 0; i--) {
                rest = push(group.getElements().get(i), rest);
            }
            expand(rest, seen);
        } else if (element instanceof Alternatives alternatives) {
            alternatives.getElements().forEach(alternative -> expand(push(alternative, todo.rest()), seen));
        } else if (element instanceof Assignment assignment) {
            expand(push(assignment.getTerminal(), todo.rest()), seen);
        } else if (element instanceof Action) {
            expand(todo.rest(), seen);
        } else if (element instanceof RuleCall call && call.getRule() instanceof ParserRule && !isName(call)) {
            expand(push(call.getRule().getAlternatives(), todo.rest()), seen);
        } else {
            ready.add(todo);
        }
    }

    private int push(AbstractElement element, int rest) {
        return table.todos.intern(new Todo(element, false, false, rest));
    }

    private static boolean fits(AbstractElement element, Token token) {
        if (element instanceof Keyword keyword) {
            return token.is(keyword.getValue());
        } else if (element instanceof CrossReference reference) {
            return Grammar.fits(reference, token);
        }
        return isName(element)
                ? Grammar.isName(token)
                : ((RuleCall) element).getRule().getName().equals(token.kind().name());
    }

    private static boolean isName(AbstractElement element) {
        return element instanceof CrossReference
                || (element instanceof RuleCall call && Objects.equals(call.getRule(), Grammar.RULES.getNameRule()));
    }
}
