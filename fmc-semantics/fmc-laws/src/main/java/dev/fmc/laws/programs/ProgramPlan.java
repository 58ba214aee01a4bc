package dev.fmc.laws.programs;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.SamplePalette;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What holds throughout one program: its locations, the odds of its phrases, and the room that is left. */
final class ProgramPlan {
    private static final int FAVOURED = 15;

    static final Arrow Z_TO_Z = Arrow.of(MemoryType.of(Type.Z), MemoryType.of(Type.Z));

    final SamplePalette palette;
    final Choices choices;
    final boolean isScript;

    /** Each holds one value of its type wherever a block may use it. */
    final Map<Location, Type> cells = new LinkedHashMap<>();

    final Map<Location, Type> inputs = new LinkedHashMap<>();
    final Map<Location, Type> outputs = new LinkedHashMap<>();

    /** The inputs and outputs that appear in no arrow, and so may be used anywhere; true for {@code ?}. */
    final Map<Location, Boolean> declared = new LinkedHashMap<>();

    /** The definitions that end when the integer on top is small. */
    final Set<String> recursive = new HashSet<>();

    final RandomLiterals literals;
    final boolean hasOperators;

    /** The types that are the one result of some operator. */
    final Set<Type> computed = new HashSet<>();

    final Odds<Operator> operators;
    final Odds<RandomExpressions.Form> expressions;
    final Odds<RandomStatements.Form> statements;

    /** Whether divisors may well be zero. In most programs they are not, since a stuck run hides what follows. */
    final boolean reckless;

    /** The binders that keep their annotations. */
    Predicate<Type> annotated = type -> true;

    /** Once this many actions are written, phrases are finished in the shortest way. */
    int room;

    /**
     * @param isDense whether the program is little but short expressions at even odds, which covers the most pairs of
     *     operators and operands; otherwise it has a mix of its own
     */
    ProgramPlan(SamplePalette palette, Choices choices, boolean isScript, boolean isDense) {
        int favoured = isDense ? 0 : FAVOURED;
        this.palette = palette;
        this.choices = choices;
        this.isScript = isScript;
        this.literals = new RandomLiterals(palette, choices, favoured);
        List<Operator> usable = usableOperators(palette);
        this.hasOperators = !usable.isEmpty();
        usable.stream()
                .map(Operator::results)
                .filter(results -> results.size() == 1)
                .forEach(results -> computed.add(results.head()));
        this.operators = new Odds<>(choices, usable, operator -> 1, favoured);
        this.expressions = new Odds<>(
                choices, List.of(RandomExpressions.Form.values()), form -> isDense ? form.dense : form.usual, favoured);
        this.statements = new Odds<>(
                choices, List.of(RandomStatements.Form.values()), form -> isDense ? form.dense : form.usual, favoured);
        this.reckless = choices.chance(isDense ? 5 : 20);
    }

    /** Any value may have to be written as a literal, so its type must have one. */
    private static List<Operator> usableOperators(SamplePalette palette) {
        return palette.operators().stream()
                .filter(Operator.class::isInstance)
                .map(Operator.class::cast)
                .filter(operator ->
                        operator.operands().appendAll(operator.results()).forAll(palette.baseTypes()::contains))
                .toList();
    }

    boolean hasConditional() {
        return isScript
                || (palette.operators().contains(Conditional.IF)
                        && palette.baseTypes().contains(Type.B));
    }

    /** Mostly the first base type; sometimes a function, of at most this order. */
    Type valueType(int order) {
        return choices.part(() -> order > 0 && choices.chance(20) ? functionType(order) : palette.baseType(choices));
    }

    /** A function of a few values, which may use cells, and may read or write a location that is not declared. */
    Arrow functionType(int order) {
        if (palette.baseTypes().contains(Type.Z) && !choices.chance(70)) {
            return Z_TO_Z;
        }
        Arrow type =
                Arrow.of(values(choices.weighted(3, 5, 2), order - 1), values(choices.weighted(1, 7, 1), order - 1));
        return effects(cells.keySet(), true, type);
    }

    MemoryType values(int count, int order) {
        return MemoryType.of(
                Location.MAIN,
                Stream.generate(() -> valueType(order)).limit(count).toList());
    }

    /** A type with some of these cells as well, and perhaps with a read or a write that types must track. */
    Arrow effects(Set<Location> among, boolean mayTrack, Arrow type) {
        return choices.part(() -> {
            Arrow wider =
                    withCells(among.stream().filter(cell -> choices.chance(50)).toList(), type);
            return mayTrack ? Arrow.of(tracked(inputs, wider.inputs()), tracked(outputs, wider.outputs())) : wider;
        });
    }

    Arrow withCells(Collection<Location> used, Arrow type) {
        MemoryType frame = MemoryType.empty();
        for (Location cell : used) {
            frame = frame.push(cell, requireNonNull(cells.get(cell)));
        }
        return type.expand(frame);
    }

    private MemoryType tracked(Map<Location, Type> streams, MemoryType memory) {
        List<Location> open = streams.keySet().stream()
                .filter(at -> !declared.containsKey(at))
                .toList();
        if (open.isEmpty() || !choices.chance(20)) {
            return memory;
        }
        Location stream = choices.pick(open);
        return memory.push(stream, requireNonNull(streams.get(stream)));
    }
}
