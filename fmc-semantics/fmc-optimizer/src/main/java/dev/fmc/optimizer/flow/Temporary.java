package dev.fmc.optimizer.flow;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A value that only a run knows: a parameter of a region, or an output of a statement. It is born on a stack, and
 * is <em>resident</em> for as long as the source leaves it there. Once the source has popped it, a pop and a push for
 * each use are paid for.
 */
public final class Temporary implements Operand {
    private final Region region;
    private final Location location;
    private final Type type;
    private @Nullable String name;
    private @Nullable Origin origin;
    private boolean resident = true;

    private int uses;
    private @Nullable Region usedIn;
    private @Nullable Location usedOn;

    public Temporary(Region region, Location location, Type type, @Nullable Origin origin) {
        this.region = region;
        this.location = location;
        this.type = type;
        this.origin = origin;
    }

    @Override
    public Kind kind() {
        return Kind.TEMPORARY;
    }

    public Region region() {
        return region;
    }

    public Location location() {
        return location;
    }

    public Type type() {
        return type;
    }

    @Override
    public @Nullable Origin origin() {
        return origin;
    }

    /** The first name that the source gave it, if any. */
    public @Nullable String name() {
        return name;
    }

    public boolean isResident() {
        return resident;
    }

    /** Notes that this value is no longer just an entry of its stack. */
    public Temporary lift() {
        resident = false;
        return this;
    }

    /** Notes a pop of this value in the source. */
    public Temporary pop(@Nullable String binder, @Nullable Origin popOrigin) {
        if (name == null) {
            name = "_".equals(binder) ? null : binder;
            origin = popOrigin == null ? origin : popOrigin;
        }
        return lift();
    }

    /** Notes a use by live code: on a location, or else by name. */
    void use(Region user, @Nullable Location on) {
        uses++;
        usedIn = user;
        usedOn = on;
    }

    public boolean isUsed() {
        return uses > 0;
    }

    /** Whether its one use is to be taken from the stack on which it is born. */
    public boolean canStay() {
        return uses == 1 && region.equals(usedIn) && location.equals(usedOn);
    }

    /** Whether it has one use, which runs at most once for each run of its region. */
    public boolean isUsedAtMostOnce() {
        return uses == 1 && usedIn != null && usedIn.function().equals(region.function());
    }
}
