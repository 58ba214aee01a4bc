package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.evaluation.Symbolic.Residual;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the code of one version has computed, and what its branches have found out. Each holds in the region where it
 * was learned and in those inside it.
 */
final class Computations {
    private static final int COST = 12;
    private static final Literal ZERO = Literal.of(BigInteger.ZERO);

    private final Round round;
    /** For a function and its arguments, the results in the regions that are open, the innermost first. */
    private final MeteredMap<List<Object>, Deque<Temporary>> results;
    /** For a result that was computed again, the first one. */
    private final Map<Temporary, Temporary> firsts = new HashMap<>();

    private final Map<Object, Finding> findings = new HashMap<>();
    private final Set<Temporary> madeByOperators = new HashSet<>();

    private record Finding(Literal truth, Region arm) {}

    Computations(Round round) {
        this.round = round;
        this.results = new MeteredMap<>(round.budget());
    }

    /** The literal that a value is known to be in a region. */
    @Nullable
    Literal valueOf(Symbolic value, Region region) {
        Finding finding = findings.get(numberOf(value));
        return finding != null && region.isWithin(finding.arm()) ? finding.truth() : value.literal();
    }

    void assume(Symbolic condition, boolean truth, Region arm) {
        findings.put(numberOf(condition), new Finding(Literal.of(truth), arm));
    }

    /** False if the value may stem from a false claim about a {@code ?} location, on which any operator is stuck. */
    boolean hasItsType(Symbolic value) {
        Temporary temporary = value.temporary();
        return temporary == null || !round.survey().isClaimed(value.type()) || madeByOperators.contains(temporary);
    }

    /** @param operands from the bottom up, so that the first comes last */
    List<Symbolic> operate(Operator operator, List<Symbolic> operands, Region region, @Nullable Origin origin) {
        round.budget().spend(COST);
        Seq<Literal> known = Vector.empty();
        for (Symbolic operand : operands) {
            Literal literal = valueOf(operand, region);
            known = literal == null ? known : known.prepend(literal);
        }
        Seq<Literal> folded = known.size() < operands.size()
                ? null
                : round.folder().fold(operator, known).getOrNull();
        if (folded != null) {
            return folded.map(literal -> Residual.of(literal, true, origin)).toJavaList();
        }
        // Operators of a host's are equal by name and type, but only one function surely gives one result.
        Repeat repeat = find(new ByIdentity(operator.function(), operator), operands, region);
        Symbolic earlier = repeat.reuse(!operator.equals(Operator.NOT), origin);
        if (earlier != null) {
            return List.of(earlier);
        }
        List<Temporary> outputs = new ArrayList<>();
        for (Type type : operator.results()) {
            outputs.add(new Temporary(region, Location.MAIN, type, origin));
        }
        madeByOperators.addAll(outputs);
        // What succeeded before this region began will succeed anywhere in it.
        boolean total =
                (repeat.previous != null && !repeat.previous.region().equals(region)) || isTotal(operator, operands);
        region.add(Statement.apply(operator, onMain(operands), outputs, total, origin));
        repeat.record(outputs);
        return outputs.stream().map(Residual::of).toList();
    }

    private boolean isTotal(Operator operator, List<Symbolic> operands) {
        boolean divides = !operator.isTotal() && StandardOperator.of(operator) != null;
        Literal divisor = divides ? operands.get(0).literal() : null;
        return (operator.isTotal() || (divisor != null && !divisor.equals(ZERO)))
                && operands.stream().allMatch(this::hasItsType);
    }

    static List<Placed> onMain(List<Symbolic> residuals) {
        return residuals.stream()
                .map(value -> new Placed(Location.MAIN, ((Residual) value).operand(), value.type()))
                .toList();
    }

    /** Looks for an earlier application of a function whose result depends on its arguments alone. */
    Repeat find(Object function, List<Symbolic> arguments, Region region) {
        List<Object> key = new ArrayList<>(List.of(function));
        arguments.forEach(argument -> key.add(numberOf(argument)));
        Deque<Temporary> earlier = results.computeIfAbsent(key, absent -> new ArrayDeque<>(1));
        while (!earlier.isEmpty() && !region.isWithin(earlier.element().region())) {
            earlier.pop();
        }
        return new Repeat(earlier, region);
    }

    private Object numberOf(Symbolic value) {
        Temporary temporary = value.temporary();
        return temporary == null ? value.identity() : firsts.getOrDefault(temporary, temporary);
    }

    /** An application that may have been made before. */
    final class Repeat {
        private final Deque<Temporary> earlier;
        private final @Nullable Temporary previous;
        private final Region region;

        private Repeat(Deque<Temporary> earlier, Region region) {
            this.earlier = earlier;
            this.previous = earlier.peek();
            this.region = region;
        }

        /**
         * The earlier result, if sharing it pays. To name a result costs a pop and a push, so either the source has
         * named it, or the repeat surely runs and costs more than that.
         */
        @Nullable
        Symbolic reuse(boolean costly, @Nullable Origin origin) {
            if (previous == null) {
                return null;
            }
            Literal known = valueOf(Residual.of(previous), region);
            if (known != null) {
                return Residual.of(known, true, origin);
            }
            boolean pays =
                    !previous.isResident() || (costly && previous.region().equals(region));
            return pays ? Residual.of(previous.lift()) : null;
        }

        void record(List<Temporary> outputs) {
            if (outputs.size() == 1) {
                earlier.push(outputs.get(0));
                if (previous != null) {
                    firsts.put(outputs.get(0), firsts.getOrDefault(previous, previous));
                }
            }
        }
    }

    private record ByIdentity(Object function, Operator operator) {
        @Override
        @SuppressWarnings("ReferenceEquality") // A host's function need not have an equality.
        public boolean equals(@Nullable Object other) {
            return other instanceof ByIdentity that && function == that.function && operator.equals(that.operator);
        }

        @Override
        public int hashCode() {
            return operator.hashCode();
        }
    }
}
