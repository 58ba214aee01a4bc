package dev.fmc.measure;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation remembers of each element: its value on the least inputs, and on the latest others. So a term that
 * calls an argument twice is not evaluated twice, and the work is far less than the cost that it finds.
 *
 * <p>An element that this evaluation made holds its own memo, which is then collected with it. Any other element may be
 * shared between threads, and is left untouched.
 */
final class Memos {
    static final class Memo {
        private @Nullable Image onLeast;
        private Element @Nullable [] latestInputs;
        private @Nullable Image onLatest;

        @Nullable
        Image recall(Element[] inputs) {
            if (areLeast(inputs)) {
                return onLeast;
            }
            return Arrays.equals(inputs, latestInputs) ? onLatest : null;
        }

        Image remember(Element[] inputs, Image image) {
            if (areLeast(inputs)) {
                onLeast = image;
            } else {
                latestInputs = inputs;
                onLatest = image;
            }
            return image;
        }

        private static boolean areLeast(Element[] inputs) {
            for (Element input : inputs) {
                if (input != Element.LEAST) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The owner of the elements that this evaluation makes. */
    final Object token = new Object();

    private final IdentityHashMap<Element, Memo> foreign = new IdentityHashMap<>();

    Memo of(Element element) {
        if (element.owner != token) {
            return foreign.computeIfAbsent(element, key -> new Memo());
        } else if (element.memo == null) {
            element.memo = new Memo();
        }
        return element.memo;
    }
}
