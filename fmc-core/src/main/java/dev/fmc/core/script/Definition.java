package dev.fmc.core.script;

import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code def name : signature = body}.
 *
 * @param signature null for a generic definition
 * @param body of reach 0; its free variables name definitions
 * @param origin where the definition was written, which plays no part in equality
 */
public record Definition(String name, @Nullable Type signature, Node body, Origin origin) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Definition that
                && name.equals(that.name)
                && Objects.equals(signature, that.signature)
                && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, signature, body);
    }
}
