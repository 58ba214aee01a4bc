package dev.fmc.core;

import dev.fmc.core.nameless.Origin;
import org.jspecify.annotations.Nullable;

/** One link in the chain of a {@link TermBuilder}. */
sealed interface ChainLink {
    void writeWith(ChainResolver resolver);

    /** Calls the variable with this name. */
    record Name(String name) implements ChainLink {
        @Override
        public void writeWith(ChainResolver resolver) {
            resolver.call(name);
        }
    }

    /** Pushes a phrase or, with no location, runs it. Its binders and marks end with it. */
    record Nested(Phrase phrase, @Nullable Location location) implements ChainLink {
        @Override
        public void writeWith(ChainResolver resolver) {
            resolver.enter(phrase, location);
        }
    }

    /** Binds the key, a name or a {@link Variable}, to the end of the chain. */
    record Pop(Location location, Object key, @Nullable Type annotation) implements ChainLink {
        @Override
        public void writeWith(ChainResolver resolver) {
            resolver.pop(location, key, annotation);
        }
    }

    /** Marks the actions from here to the end of the chain. */
    record Mark(Origin origin) implements ChainLink {
        @Override
        public void writeWith(ChainResolver resolver) {
            resolver.mark(origin);
        }
    }

    /** Added by the resolver after a nested phrase: the scope and the mark to return to. */
    record End(int scope, @Nullable Origin mark, @Nullable Location location) implements ChainLink {
        @Override
        public void writeWith(ChainResolver resolver) {
            resolver.leave(this);
        }
    }
}
