package org.cascadelang.core.internal.problem;

/** The power that a port may supply: {@code 2 s(w, y) = input w'w + 2 mixed w'y - output y'y}. */
public record SupplyRate(double input, double mixed, double output) {
    /** Returns s for one disturbance and its output. */
    public double at(double w, double y) {
        return mixed * w * y + (input * w * w - output * y * y) / 2;
    }
}
