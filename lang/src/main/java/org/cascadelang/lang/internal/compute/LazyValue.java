package org.cascadelang.lang.internal.compute;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What is computed once in a frame, when it is first needed: a param, a default, or the branch that an if takes. */
final class LazyValue {
    enum State {
        NEW,
        BUSY,
        DONE,
        FAILED
    }

    final EObject owner;
    final Environment frame;
    State state = State.NEW;

    @Nullable
    Value value;

    @Nullable
    Environment branch;

    LazyValue(EObject owner, Environment frame) {
        this.owner = owner;
        this.frame = frame;
    }

    Value value() {
        return Objects.requireNonNull(value);
    }
}
