package dev.fmc.optimizer.scheduling;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import dev.fmc.optimizer.scheduling.Residents.Resident;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the pops and pushes of one region. Statements keep their order. Each takes what inputs it can from where
 * they lie, and the others are pushed in hindsight, in the gap from which they end up in the right place. A pure
 * statement that takes nothing from the stacks and has one use is <em>deferred</em>: it is written as that use's push.
 */
final class Scheduler {
    private static final int INPUT_COST = 6;

    private final Map<Temporary, Statement> deferred;
    private final Budget budget;
    private final List<Gap> gaps = new ArrayList<>();
    /** For each value that is named or deferred here, the first gap in which it can be pushed. */
    private final Map<Temporary, Integer> available = new HashMap<>();

    private final Residents residents = new Residents((value, gap) -> {
        gaps.get(gap).pops.add(value);
        available.put(value, gap);
    });

    private Scheduler(Map<Temporary, Statement> deferred, Budget budget) {
        this.deferred = deferred;
        this.budget = budget;
    }

    /** The gaps of a region in order. Adds to {@code deferred} the statements that none of them comes before. */
    static List<Gap> schedule(Region region, Map<Temporary, Statement> deferred, Budget budget) {
        return new Scheduler(deferred, budget).schedule(region);
    }

    private List<Gap> schedule(Region region) {
        region.parameters().forEach(parameter -> residents.add(parameter, Residents.NEVER));
        gaps.add(new Gap());
        region.parameters().forEach(parameter -> residents.exposeTop(parameter.location(), now()));
        RegionEnd end = RegionEnd.of(region);
        for (Statement statement : region.statements()) {
            if (!statement.equals(end.tailCall())) {
                place(statement);
            }
        }
        residents.nameLeftovers();
        Statement last = end.tailCall();
        choose(end.entries(), last == null ? null : last.callee()).values().forEach(this::lay);
        gaps.get(now()).next = last;
        return gaps;
    }

    private void place(Statement statement) {
        Map<Location, List<Placed>> inputs = choose(statement.inputs(), statement.callee());
        if (canDefer(statement)) {
            Temporary result = statement.outputs().get(0);
            deferred.put(result, statement);
            int from = 0;
            for (Placed input : statement.inputs()) {
                from = Math.max(from, availableFrom(input.operand()));
            }
            available.put(result, from);
            return;
        }
        Map<Location, Integer> starts = new LinkedHashMap<>();
        inputs.forEach((location, wanted) -> starts.put(location, lay(wanted)));
        for (Temporary output : statement.outputs()) {
            budget.spend(INPUT_COST);
            residents.add(output, Objects.requireNonNullElse(starts.put(output.location(), Residents.NEVER), now()));
        }
        gaps.get(now()).next = statement;
        gaps.add(new Gap());
        starts.keySet().forEach(location -> residents.exposeTop(location, now()));
    }

    private boolean canDefer(Statement statement) {
        boolean expression = switch (statement.kind()) {
            case APPLY, QUOTE -> true;
            case READ, WRITE, CALL, BRANCH -> false;
        };
        return expression
                && statement.pure()
                && statement.outputs().size() == 1
                && statement.outputs().get(0).isUsedAtMostOnce()
                && statement.inputs().stream().allMatch(input -> residents.find(input.operand()) == null);
    }

    /** Names values until the inputs that are still on a stack are its top, in order, with room for the others. */
    private Map<Location, List<Placed>> choose(List<Placed> inputs, @Nullable Operand callee) {
        // The pushes of a gap are added last to first, and so are written in the order of their locations.
        Map<Location, List<Placed>> byLocation = new TreeMap<>(Comparator.reverseOrder());
        for (Placed input : inputs) {
            budget.spend(INPUT_COST);
            byLocation
                    .computeIfAbsent(input.location(), location -> new ArrayList<>())
                    .add(input);
            if (!(input.operand() instanceof Temporary value && value.canStay())) {
                availableFrom(input.operand());
            }
        }
        if (callee != null) {
            availableFrom(callee);
        }
        for (List<Placed> wanted : byLocation.values()) {
            clearTheWay(wanted);
            makeRoom(wanted);
        }
        return byLocation;
    }

    /** Of two values in each other's way, the one that the source popped is named: that costs no more than it did. */
    private void clearTheWay(List<Placed> wanted) {
        Deque<Resident> inPlace = new ArrayDeque<>();
        for (int i = wanted.size() - 1; i >= 0; i--) {
            Operand operand = wanted.get(i).operand();
            Resident resident = residents.find(operand);
            while (resident != null && !Objects.equals(resident.above(), inPlace.peek())) {
                residents.name(resident.value.isResident() ? requireNonNull(resident.above()) : resident);
                while (!inPlace.isEmpty() && residents.find(inPlace.element().value) == null) {
                    inPlace.pop();
                }
                resident = residents.find(operand);
            }
            if (resident != null) {
                inPlace.push(resident);
            }
        }
    }

    /** Names each input beneath which the ones before it cannot be pushed. */
    private void makeRoom(List<Placed> wanted) {
        int needed = Residents.NEVER;
        for (Placed input : wanted) {
            Resident resident = residents.find(input.operand());
            boolean stays = resident != null && resident.start >= needed;
            needed = stays ? Residents.NEVER : Math.max(needed, availableFrom(input.operand()));
        }
    }

    /** Pushes the inputs that are not in place, and consumes them all. Gives the start of the lowest. */
    private int lay(List<Placed> wanted) {
        int gap = now();
        for (int i = wanted.size() - 1; i >= 0; i--) {
            Resident resident = residents.find(wanted.get(i).operand());
            if (resident == null) {
                gaps.get(gap).pushes.add(wanted.get(i));
            } else {
                gap = resident.start;
                residents.remove(resident);
            }
        }
        return gap;
    }

    /** The first gap in which an operand can be pushed. Names what it needs. */
    private int availableFrom(Operand operand) {
        return switch (operand.kind()) {
            case IMMEDIATE, GLOBAL -> 0;
            case REGION ->
                ((Region) operand)
                        .captured().stream().mapToInt(this::availableFrom).max().orElse(0);
            case TEMPORARY -> {
                Resident resident = residents.find(operand);
                if (resident != null) {
                    residents.name(resident);
                }
                yield available.getOrDefault((Temporary) operand, 0);
            }
        };
    }

    private int now() {
        return gaps.size() - 1;
    }
}
