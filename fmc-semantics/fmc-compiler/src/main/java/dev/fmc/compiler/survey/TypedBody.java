package dev.fmc.compiler.survey;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Bindings;
import dev.fmc.machine.code.Code;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The code of a definition, or of an argument that is a function, with its type. Compared by identity. */
public final class TypedBody {
    /** The definition that this is, or is written in. */
    public final String definition;

    public final boolean isDefinition;
    public final Code code;
    public final Arrow type;

    /** The types of the binders around it. */
    final Bindings<Type> scope;
    /** Its size with every call of a definition inlined; {@link Long#MAX_VALUE} if it reaches recursion. */
    long expandedSize = Long.MAX_VALUE;
    /** By height in the environment, the size of what remains at the last action that reads the variable. */
    private long @Nullable [] lastRead;

    TypedBody(String definition, boolean isDefinition, Code code, Arrow type, Bindings<Type> scope) {
        this.definition = definition;
        this.isDefinition = isDefinition;
        this.code = code;
        this.type = type;
        this.scope = scope;
    }

    public long size() {
        return code.source.size();
    }

    /** That of an argument is not known, and counts as large if it calls a definition. */
    public long expandedSize() {
        return expandedSize;
    }

    /** Whether this is a definition that calls itself, or one that does, directly or not. */
    public boolean reachesRecursion() {
        return expandedSize == Long.MAX_VALUE;
    }

    /** The entries in the environment that it starts with. */
    public int captured() {
        return code == Code.END ? 0 : code.scope.entries(scope.size());
    }

    public Type capturedType(int height) {
        return scope.get(scope.size() - 1 - code.scope.level(height));
    }

    /** Whether this action, or one after it, reads or captures the variable that has so many others below it. */
    public boolean reads(Code.Action from, int height) {
        if (lastRead == null) {
            lastRead = findLastReads();
        }
        return height < lastRead.length && lastRead[height] <= from.source.size();
    }

    private long[] findLastReads() {
        int depth = captured();
        for (Code at = code; at instanceof Code.Action action; at = action.next) {
            depth += action instanceof Code.Pop ? 1 : 0;
        }
        long[] last = new long[depth + 1];
        // By their number, the last action whose closure shares the entries at the bottom.
        long[] shared = new long[depth + 2];
        Arrays.fill(last, Long.MAX_VALUE);
        Arrays.fill(shared, Long.MAX_VALUE);
        depth = captured();
        for (Code at = code; at instanceof Code.Action action; at = action.next) {
            long remaining = action.source.size();
            if (action instanceof Code.Pop) {
                depth++;
            } else if (action instanceof Code.Call call) {
                last[depth - 1 - call.index] = remaining;
            } else if (action instanceof Code.Push push && push.block != null) {
                shared[depth - push.block.dropped] = remaining;
                for (int index : push.block.copied) {
                    last[depth - 1 - index] = remaining;
                }
            } else if (action instanceof Code.Push push && push.known == null) {
                last[depth - 1 - push.index] = remaining;
            }
        }
        for (int height = depth; height >= 0; height--) {
            shared[height] = Math.min(shared[height], shared[height + 1]);
            last[height] = Math.min(last[height], shared[height + 1]);
        }
        return last;
    }
}
