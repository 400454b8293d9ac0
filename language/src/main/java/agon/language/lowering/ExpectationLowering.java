package agon.language.lowering;

import agon.language.ast.AstPackage;
import agon.language.ast.Claim;
import agon.language.ast.Configuration;
import agon.language.ast.CountClaim;
import agon.language.ast.DominanceClaim;
import agon.language.ast.Expectation;
import agon.language.ast.Expression;
import agon.language.ast.GameDeclaration;
import agon.language.ast.Instance;
import agon.language.ast.MemoryClaim;
import agon.language.ast.NeedClaim;
import agon.language.ast.PointsClaim;
import agon.language.ast.PositionalClaim;
import agon.language.ast.Profile;
import agon.language.ast.ProfilesClaim;
import agon.language.ast.Step;
import agon.language.ast.Symbol;
import agon.language.ast.Tuple;
import agon.language.ast.ValueClaim;
import agon.language.ast.VerdictClaim;
import agon.language.ast.WinClaim;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ModelException;
import agon.language.lowering.Expected.NamedVertex;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers {@code expect} lines. A claim about an objective may also name a game, and then means that game's. */
record ExpectationLowering(Objectives objectives, Map<Symbol, Game> games) {
    Expected lower(Expectation syntax) {
        Claim claim = syntax.getClaim();
        Span span = Spans.of(claim);
        if (syntax.getSubject() == null) {
            throw new BrokenCode();
        } else if (claim instanceof WinClaim wins) {
            return wins(span, game(syntax), wins);
        } else if (claim instanceof ValueClaim value) {
            Game game = game(syntax);
            Value lower = objectives.evaluator.value(value.getValue());
            Value upper = value.getUpper() == null ? lower : objectives.evaluator.value(value.getUpper());
            if (lower.compareTo(upper) > 0) {
                throw new ModelException(claim, "This range is empty: " + lower + " is above " + upper + ".");
            }
            return new Expected.HasValue(
                    span, game, vertex(game, value.getVertex(), null), new Enclosure(lower, upper), value.isMarked());
        } else if (claim instanceof MemoryClaim memory) {
            Player player = player(memory.getPlayer());
            return memory.isLeast()
                    ? new Expected.LeastMemory(span, game(syntax), player, states(memory.getStates()))
                    : new Expected.Memory(span, objective(syntax), player, states(memory.getStates()));
        } else if (claim instanceof PositionalClaim positional) {
            return new Expected.Positional(
                    span, objective(syntax), player(positional.getPlayer()), !positional.isNegated());
        }
        return says(span, game(syntax), claim);
    }

    private Expected says(Span span, Game game, Claim claim) {
        Evaluator evaluator = objectives.evaluator;
        if (claim instanceof VerdictClaim verdict) {
            return new Expected.Says(span, game, Topic.VERDICT, Set.of(verdict.getVerdict()));
        } else if (claim instanceof PointsClaim points) {
            return new Expected.Says(
                    span,
                    game,
                    points.getWord().equals("pareto") ? Topic.PARETO : Topic.PAYOFFS,
                    new LinkedHashSet<>(evaluator.each(points.getPoints(), this::point)));
        } else if (claim instanceof CountClaim count) {
            return new Expected.Says(
                    span,
                    game,
                    count.isPure() ? Topic.PURE_EQUILIBRIA : Topic.EQUILIBRIA,
                    Set.of(evaluator.number(count.getCount()).toString()));
        } else if (claim instanceof ProfilesClaim listed) {
            Set<String> profiles = new LinkedHashSet<>();
            listed.getProfiles().forEach(profile -> profiles.addAll(profiles(profile)));
            return new Expected.Says(span, game, Topic.PROFILES, profiles);
        } else if (claim instanceof NeedClaim need) {
            Topic topic = switch (need.getNeed()) {
                case "memory" -> Topic.NEEDS_MEMORY;
                case "infinite" -> Topic.NEEDS_INFINITE_MEMORY;
                default -> Topic.NEEDS_RANDOMISATION;
            };
            return new Expected.Says(span, game, topic, Topic.truth(!need.isNegated()));
        }
        Set<String> steps = new LinkedHashSet<>();
        for (Step step : ((DominanceClaim) claim).getSteps()) {
            steps.addAll(evaluator.repeat(
                    step.getRepetition(),
                    () -> Topic.step(
                            vertex(game, step.getSource(), null).name(),
                            vertex(game, step.getTarget(), null).name())));
        }
        return new Expected.Says(span, game, Topic.DOMINATED, steps);
    }

    private List<String> profiles(Profile syntax) {
        Evaluator evaluator = objectives.evaluator;
        return evaluator.repeat(
                syntax.getRepetition(),
                () -> Topic.point(syntax.getActions().stream()
                        .map(action -> ArenaRules.ActionRule.compile(action, evaluator.compiler)
                                .name(evaluator.frame))
                        .toList()));
    }

    private String point(Expression syntax) {
        if (!(syntax instanceof Tuple point)) {
            throw new ModelException(syntax, "Expected numbers in parentheses, such as (1, 0).");
        }
        return Topic.point(objectives.evaluator.each(point.getItems(), objectives.evaluator::value));
    }

    private Expected wins(Span span, Game game, WinClaim claim) {
        Player written = player(claim.getPlayer());
        Player player = claim.isNegated() ? written.opponent() : written;
        if (written == Player.ADAM && (game.arena().kind() == ArenaKind.TIMED || claim.getRegion() != null)) {
            throw new ModelException(
                    claim,
                    claim.getRegion() != null
                            ? "'iff' gives Eve's region: write 'eve wins'."
                            : "In a timed game neither player may have a winning strategy, so only Eve's is sought. Write 'eve cannot win'.");
        }
        Goal goal = game.objective().goal();
        boolean hasValues = goal.isPayoff()
                || (game.arena().hasChance()
                        && game.isPlain()
                        && (goal.mode() == Goal.Mode.PLAIN || goal.mode().optimises()));
        if (hasValues) {
            throw new ModelException(
                    claim,
                    Words.quote(game.name())
                            + " has values, not winners. Write 'value VERTEX = ...', or ask for a winner with "
                            + (goal.isPayoff() ? "a comparison such as 'meanpayoff >= 0'." : "'almost surely'."));
        } else if (claim.isEverywhere() || claim.isNowhere()) {
            return new Expected.WinsEverywhere(span, game, claim.isEverywhere() ? player : player.opponent());
        }
        List<NamedVertex> vertices = claim.getVertices().stream()
                .flatMap(some -> objectives
                        .evaluator
                        .repeat(some.getRepetition(), () -> vertex(game, some.getInstance(), some.getConfiguration()))
                        .stream())
                .toList();
        if (claim.getRegion() == null) {
            return new Expected.WinsAt(span, game, player, vertices);
        } else if (vertices.stream().anyMatch(vertex -> vertex.setting().isPresent())
                || (game.arena().kind() != ArenaKind.TIMED && game.arena().kind() != ArenaKind.COUNTER)) {
            throw new ModelException(
                    claim, "'iff' follows bare vertices of a timed or counter arena, as in 'eve wins l iff x <= 1'.");
        }
        return new Expected.HasRegion(span, game, vertices, objectives.evaluator.condition(claim.getRegion()));
    }

    private Game game(Expectation syntax) {
        if (!(syntax.getSubject() instanceof GameDeclaration)) {
            throw new ModelException(Problem.error(
                    Spans.of(syntax, AstPackage.Literals.EXPECTATION__SUBJECT),
                    Symbols.describe(syntax.getSubject()) + ", but this is said of a game."));
        }
        return Optional.ofNullable(games.get(syntax.getSubject())).orElseThrow(BrokenCode::new);
    }

    private LoweredObjective objective(Expectation syntax) {
        return objectives.of(syntax.getSubject()).orElseThrow(BrokenCode::new);
    }

    private NamedVertex vertex(Game game, Instance instance, @Nullable Configuration configuration) {
        if (instance.getVertex() == null) {
            throw new BrokenCode();
        }
        Code[] arguments = game.arena().target(instance).arguments();
        return new NamedVertex(
                Spans.of(instance),
                InstanceNames.of(instance.getVertex().getName(), List.of(arguments), objectives.evaluator.frame),
                Optional.ofNullable(configuration)
                        .map(written -> Setting.lower(written, game.arena(), objectives.evaluator)));
    }

    private BigInteger states(Expression syntax) {
        Rational states = objectives.evaluator.number(syntax);
        if (!states.isInteger() || states.signum() <= 0) {
            throw new ModelException(syntax, "Memory is a number of states, from 1 up: a positional strategy has 1.");
        }
        return states.numerator();
    }

    private static Player player(String keyword) {
        return keyword.equals("eve") ? Player.EVE : Player.ADAM;
    }
}
