package dev.fmc.laws.sampling;

import dev.fmc.core.BaseType;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.dsl.source.SourceType;
import dev.fmc.laws.drafts.SamplePalette;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;

/** Draws simply typed source programs, from the type down. Room halves at every level, so the recursion is shallow. */
public record SourcePrograms(SamplePalette palette, Choices choices) {
    public static final List<Location> CELLS = List.of(Location.of("c"), Location.of("d"));

    private static final SourceType Z = SourceType.of(Type.Z);
    private static final SourceType B = SourceType.of(Type.B);
    private static final SourceType Z_TO_Z = Z.to(Z);
    private static final List<SourceType> ARGUMENTS = List.of(Z, Z, B, Z_TO_Z, Z_TO_Z, Z_TO_Z.to(Z), Z.to(Z_TO_Z));

    public static Arbitrary<SourceTerm> of(SamplePalette palette) {
        return Sampler.of(
                "source program",
                choices -> Optional.of(
                                new SourcePrograms(palette, choices).term(LinkedHashMap.empty(), Z, palette.maxSize()))
                        .filter(program -> program.size() <= palette.maxSize()),
                SourceTerm::size);
    }

    private SourceTerm term(Map<String, SourceType> scope, SourceType type, int room) {
        return choices.part(() -> {
            int half = (room - 1) / 2;
            int third = (room - 1) / 3;
            List<Operator> operators = operators(type);
            Seq<String> functions = scope.filterValues(known -> known.codomain().contains(type))
                    .keySet()
                    .toVector();
            int move = room < 3
                    ? 0
                    : choices.weighted(
                            1,
                            type.codomain().isDefined() ? 12 : 0,
                            functions.isEmpty() ? 0 : 10,
                            4,
                            4,
                            operators.isEmpty() ? 0 : 4,
                            2,
                            2,
                            3,
                            2);
            return switch (move) {
                case 0 -> leaf(scope, type);
                case 1 -> lambda(scope, type, room - 1);
                case 2 -> {
                    String function = choices.pick(functions.asJava());
                    yield SourceTerm.variable(function)
                            .apply(term(
                                    scope, scope.get(function).get().domain().get(), half));
                }
                case 3 -> {
                    SourceType argument = choices.pick(ARGUMENTS);
                    yield term(scope, argument.to(type), half).apply(term(scope, argument, half));
                }
                case 4 -> {
                    String name = choices.pick(palette.names());
                    SourceType bound = choices.pick(ARGUMENTS);
                    yield SourceTerm.let(
                            name, term(scope, bound, third), term(scope.put(name, bound), type, 2 * third));
                }
                case 5 -> {
                    Operator operator = choices.pick(operators);
                    int share = (room - 1) / Math.max(2, operator.operands().size());
                    yield SourceTerm.operation(
                            operator,
                            operator.operands()
                                    .map(operand -> term(scope, SourceType.of(operand), share))
                                    .toJavaArray(SourceTerm[]::new));
                }
                case 6 ->
                    SourceTerm.ifThenElse(term(scope, B, third), term(scope, type, third), term(scope, type, third));
                case 7 -> SourceTerm.write(term(scope, Z, third), term(scope, type, 2 * third));
                case 8 -> SourceTerm.assign(choices.pick(CELLS), term(scope, Z, third), term(scope, type, 2 * third));
                default ->
                    choices.chance(50)
                            ? SourceTerm.nondeterministicSum(term(scope, type, half), term(scope, type, half))
                            : SourceTerm.probabilisticSum(term(scope, type, half), term(scope, type, half));
            };
        });
    }

    private SourceTerm leaf(Map<String, SourceType> scope, SourceType type) {
        List<String> variables = scope.filterValues(type::equals).keySet().toJavaList();
        int effects = type.equals(Z) ? 2 : 0;
        return switch (choices.weighted(3, variables.isEmpty() ? 0 : 8, effects, effects)) {
            case 0 ->
                type.base()
                        .map(base -> SourceTerm.literal(choices.pick(literals(base))))
                        .getOrElse(() -> lambda(scope, type, 0));
            case 1 -> SourceTerm.variable(choices.pick(variables));
            case 2 -> SourceTerm.read();
            default -> SourceTerm.lookup(choices.pick(CELLS));
        };
    }

    private SourceTerm lambda(Map<String, SourceType> scope, SourceType type, int room) {
        String name = choices.pick(palette.names());
        return SourceTerm.lambda(
                name, term(scope.put(name, type.domain().get()), type.codomain().get(), room));
    }

    private List<Operator> operators(SourceType result) {
        return result.base()
                .map(base -> palette.operatorsGiving(MemoryType.of(base)))
                .getOrElse(List.of());
    }

    private List<Literal> literals(BaseType type) {
        List<Literal> pool = palette.literalsOf(type);
        return pool.isEmpty()
                ? (type.equals(Type.Z) ? ConstantSettings.INTEGERS.asJava() : List.of(Literal.TRUE, Literal.FALSE))
                : pool;
    }
}
