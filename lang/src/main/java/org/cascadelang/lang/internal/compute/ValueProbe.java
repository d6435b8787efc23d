package org.cascadelang.lang.internal.compute;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Watches the values that one element of the evaluated file takes. */
public final class ValueProbe {
    private @Nullable EObject target;
    private @Nullable Value first;
    private String context = "";
    private boolean varies;

    public void watch(EObject element) {
        target = element;
    }

    public Optional<Value> first() {
        return Optional.ofNullable(first);
    }

    /** Returns where it took its first value. */
    public String context() {
        return context;
    }

    public boolean varies() {
        return varies;
    }

    void observe(EObject element, Value value, Environment frame) {
        if (element != target || varies) {
            return;
        }
        if (first == null) {
            first = value;
            context = frame.occasion().label();
        } else {
            varies = (value instanceof LinearCombination sum && first instanceof LinearCombination earlier)
                    ? !ValuePrinter.inFull(sum).equals(ValuePrinter.inFull(earlier))
                    : !value.equals(first);
        }
    }
}
