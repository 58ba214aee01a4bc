package dev.fmc.optimizer.scheduling;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Temporary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The values that lie on the stacks, unnamed, while a region is scheduled. A value stays until it is consumed or gets
 * in the way. Then it is popped in hindsight, in the first gap in which it was on top, as nothing since has touched it.
 */
final class Residents {
    static final int NEVER = -1;

    private final Map<Location, @Nullable Resident> tops = new LinkedHashMap<>();
    private final Map<Operand, Resident> residents = new HashMap<>();
    private final ObjIntConsumer<Temporary> pops;

    /** An entry of a stack. */
    static final class Resident {
        final Temporary value;
        /** The last gap in which a push would end up just beneath this entry, if there is one. */
        final int start;
        /** The first gap in which it was on top. */
        private int exposed = NEVER;

        private @Nullable Resident below;
        private @Nullable Resident above;

        private Resident(Temporary value, int start) {
            this.value = value;
            this.start = start;
        }

        @Nullable
        Resident above() {
            return above;
        }
    }

    /** @param pops takes each value that is to be popped, with the number of the gap */
    Residents(ObjIntConsumer<Temporary> pops) {
        this.pops = pops;
    }

    @Nullable
    Resident find(Operand operand) {
        return residents.get(operand);
    }

    void add(Temporary value, int start) {
        Resident resident = new Resident(value, start);
        resident.below = tops.put(value.location(), resident);
        if (resident.below != null) {
            resident.below.above = resident;
        }
        residents.put(value, resident);
    }

    void remove(Resident resident) {
        residents.remove(resident.value);
        if (resident.below != null) {
            resident.below.above = resident.above;
        }
        if (resident.above != null) {
            resident.above.below = resident.below;
        } else {
            tops.put(resident.value.location(), resident.below);
        }
    }

    /** Notes what is on top of a stack in the newest gap. */
    void exposeTop(Location location, int gap) {
        expose(tops.get(location), gap);
    }

    /** Pops an entry, and first those that have covered it since its birth. */
    void name(Resident resident) {
        Resident next = resident;
        while (next.exposed == NEVER) {
            next = requireNonNull(next.above);
        }
        while (residents.containsKey(resident.value)) {
            next = pop(requireNonNull(next));
        }
    }

    /** Pops every entry that no statement will take from its stack. */
    void nameLeftovers() {
        List<Temporary> leftovers = new ArrayList<>();
        for (Resident top : tops.values()) {
            for (Resident at = top; at != null; at = at.below) {
                leftovers.add(at.value);
            }
        }
        for (Temporary value : leftovers) {
            Resident resident = find(value);
            if (resident != null && !value.canStay()) {
                name(resident);
            }
        }
    }

    /** Gives the next entry beneath that is still there. */
    private @Nullable Resident pop(Resident resident) {
        remove(resident);
        pops.accept(resident.value, resident.exposed);
        return expose(resident.below, resident.exposed);
    }

    /** An entry that cannot stay is popped as soon as it is on top. Gives the first that can. */
    private @Nullable Resident expose(@Nullable Resident top, int gap) {
        Resident at = top;
        for (; at != null && !at.value.canStay(); at = at.below) {
            remove(at);
            pops.accept(at.value, gap);
        }
        if (at != null && (at.exposed == NEVER || gap < at.exposed)) {
            at.exposed = gap;
        }
        return at;
    }
}
