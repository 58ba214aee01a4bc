package dev.fmc.types.sharing;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definitions;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the types that a script writes, each once: for the base types in them, and for declared locations in arrows. */
public final class TypeSurvey {
    private final Definitions script;
    private final TypeTable types;
    private final Budget budget;
    private final Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> baseTypes = new TreeSet<>();

    public TypeSurvey(Definitions script, TypeTable types, Budget budget) {
        this.script = script;
        this.types = types;
        this.budget = budget;
    }

    /** Reads a type, and gives a declared location that one of its arrows mentions; the survey ends with that. */
    public @Nullable Location read(@Nullable Type type) {
        if (type == null || seen.contains(type)) {
            return null;
        }
        Deque<Type> pending = new ArrayDeque<>(List.of(type));
        while (!pending.isEmpty()) {
            Type next = types.canonical(pending.pop());
            budget.spend(1);
            if (!seen.add(next)) {
                continue;
            }
            if (!(next instanceof Arrow arrow)) {
                baseTypes.add(((BaseType) next).name());
                continue;
            }
            for (MemoryType side : List.of(arrow.inputs(), arrow.outputs())) {
                Location declared = side.locations()
                        .find(location -> script.declaration(location) != null)
                        .getOrNull();
                if (declared != null) {
                    return declared;
                }
                side.entries().forEach(pending::push);
            }
        }
        return null;
    }

    /** Whether a base type occurs in what was read. */
    public boolean mentions(BaseType type) {
        return baseTypes.contains(type.name());
    }
}
