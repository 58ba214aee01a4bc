package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Temporary;
import dev.fmc.optimizer.planning.ProgramSurvey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a memory type, numbered as a traversal lists their values. An entry on a stream only keeps the count:
 * its value is never looked at, since the push and the pop both stay in the result.
 */
final class Slots {
    private final List<Location> locations = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();
    private final ProgramSurvey survey;

    Slots(MemoryType memory, ProgramSurvey survey) {
        this.survey = survey;
        for (Location location : memory.locations()) {
            for (Type type : memory.stack(location)) {
                locations.add(location);
                types.add(type);
            }
        }
    }

    int size() {
        return types.size();
    }

    Location location(int slot) {
        return locations.get(slot);
    }

    Type type(int slot) {
        return types.get(slot);
    }

    boolean isOnStream(int slot) {
        return survey.isStream(location(slot));
    }

    boolean isTop(int slot) {
        return slot + 1 == size() || !location(slot + 1).equals(location(slot));
    }

    /** A new temporary for an entry. Unless that is on a stream, it is added to {@code tracked}. */
    Symbolic fresh(int slot, Region region, @Nullable Origin origin, List<Temporary> tracked) {
        Temporary value = new Temporary(region, location(slot), type(slot), origin);
        if (!isOnStream(slot)) {
            tracked.add(value);
        }
        return Symbolic.Residual.of(value);
    }

    MemoryType onStreams() {
        MemoryType part = MemoryType.empty();
        for (int slot = 0; slot < size(); slot++) {
            part = isOnStream(slot) ? part.push(location(slot), type(slot)) : part;
        }
        return part;
    }
}
