package dev.fmc.dsl.source;

import static dev.fmc.dsl.source.SourceTerm.literal;
import static dev.fmc.dsl.source.SourceTerm.operation;

import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Random;

/** Seeded, closed, simply typed programs. Their few names shadow each other and clash with those of the encodings. */
final class Programs {
    static final SourceType Z = SourceType.of(Type.Z);
    static final SourceType B = SourceType.of(Type.B);
    /** Cells that hold integers. */
    static final List<Location> CELLS = List.of(Location.of("c"), Location.of("d"));
    /** A cell that holds a function {@code Z -> Z}, in programs for call-by-value. */
    static final Location HOOK = Location.of("h");

    private static final SourceType ENDO = Z.to(Z);
    private static final List<String> NAMES = List.of("x", "k", "x1", "_", "f");

    /** Which effects a program may have. */
    enum Effects {
        NONE,
        FIRST_ORDER,
        HIGHER_ORDER
    }

    private final Random random;
    private final Effects effects;

    Programs(long seed, Effects effects) {
        this.random = new Random(seed);
        this.effects = effects;
    }

    SourceType type(int depth) {
        if (depth > 0 && random.nextInt(5) < 2) {
            return type(depth - 1).to(type(depth - 1));
        }
        return random.nextInt(4) == 0 ? B : Z;
    }

    SourceTerm program(SourceType type) {
        return term(type, LinkedHashMap.empty(), 2 + random.nextInt(5));
    }

    private SourceTerm term(SourceType type, Map<String, SourceType> scope, int depth) {
        int less = depth - 1;
        int construct = depth <= 0 ? -1 : random.nextInt(effects == Effects.NONE ? 7 : 12);
        SourceType other = type(2);
        String name = pick(NAMES);
        return switch (construct) {
            case 0 -> term(other.to(type), scope, less).apply(term(other, scope, less));
            case 1 -> SourceTerm.let(name, term(other, scope, less), term(type, scope.put(name, other), less));
            case 2 -> SourceTerm.ifThenElse(term(B, scope, less), term(type, scope, less), term(type, scope, less));
            case 3, 4 -> call(type, scope, less);
            case 7 -> SourceTerm.write(term(Z, scope, less), term(type, scope, less));
            case 8, 9 ->
                effects == Effects.HIGHER_ORDER && random.nextInt(3) == 0
                        ? SourceTerm.assign(HOOK, term(ENDO, scope, less), term(type, scope, less))
                        : SourceTerm.assign(pick(CELLS), term(Z, scope, less), term(type, scope, less));
            case 10 -> SourceTerm.probabilisticSum(term(type, scope, less), term(type, scope, less));
            case 11 -> SourceTerm.nondeterministicSum(term(type, scope, less), term(type, scope, less));
            default -> introduce(type, scope, depth);
        };
    }

    /** A variable on as many arguments as give the type. */
    private SourceTerm call(SourceType type, Map<String, SourceType> scope, int depth) {
        Map<String, SourceType> heads = scope.filterValues(head -> reaches(head, type));
        if (heads.isEmpty()) {
            return introduce(type, scope, depth);
        }
        String name = pick(heads.keySet().toJavaList());
        SourceTerm call = SourceTerm.variable(name);
        for (SourceType rest = scope.get(name).get();
                !rest.equals(type);
                rest = rest.codomain().get()) {
            call = call.apply(term(rest.domain().get(), scope, depth));
        }
        return call;
    }

    private static boolean reaches(SourceType head, SourceType type) {
        return head.equals(type) || head.codomain().exists(result -> reaches(result, type));
    }

    private SourceTerm introduce(SourceType type, Map<String, SourceType> scope, int depth) {
        List<String> variables = scope.filterValues(type::equals).keySet().toJavaList();
        if (depth <= 0 && !variables.isEmpty() && random.nextInt(3) > 0) {
            return SourceTerm.variable(pick(variables));
        } else if (type.equals(ENDO) && effects == Effects.HIGHER_ORDER && random.nextInt(3) == 0) {
            return SourceTerm.lookup(HOOK);
        } else if (type.isFunction()) {
            String name = pick(NAMES);
            return SourceTerm.lambda(
                    name,
                    term(type.codomain().get(), scope.put(name, type.domain().get()), depth - 1));
        } else if (depth > 0) {
            Seq<Operator> operators = Signature.standard().operators();
            Operator operator = pick(operators
                    .filter(candidate ->
                            type.base().contains(candidate.results().head()))
                    .asJava());
            return operation(
                    operator,
                    operator.operands()
                            .map(operand -> term(SourceType.of(operand), scope, depth - 1))
                            .toJavaArray(SourceTerm[]::new));
        } else if (type.equals(B)) {
            return literal(random.nextBoolean());
        }
        return switch (effects == Effects.NONE ? -1 : random.nextInt(4)) {
            case 0 -> SourceTerm.read();
            case 1 -> SourceTerm.lookup(pick(CELLS));
            default -> literal(random.nextInt(24) - 6);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
