package org.cascadelang.cli.internal.output;

import java.io.IOException;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.LoopFigures;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.analysis.StepFigures;

/** The members of a JSON line that hold a loop's delay limit, poles, responses and margins. */
final class FigureJson {
    private final JsonLine json;

    FigureJson(JsonLine json) {
        this.json = json;
    }

    void put(LoopStudy study) throws IOException {
        if (study.delay().isPresent()) {
            json.putObject("delayLimit", study.delay().get(), limit -> {
                json.put("shortest", limit.shortest());
                json.put("longest", limit.longest());
                json.putOrNull("unstableNear", limit.unstableNear());
            });
        }
        if (study.slowest().isPresent()) {
            json.putObject("slowestPole", study.slowest().get(), this::pole);
        }
        if (study.figures().isPresent()) {
            LoopFigures figures = study.figures().get();
            json.putObject("leastDampedPole", figures.leastDamped(), this::pole);
            json.putObjects("stepResponses", figures.steps(), this::step);
            json.putObjects("margins", figures.margins(), this::margins);
            json.put("figuresAreComplete", figures.isComplete());
        }
    }

    private void pole(Pole pole) throws IOException {
        json.put("real", pole.real());
        json.put("imaginary", Math.abs(pole.imaginary()));
        json.put("dampingRatio", pole.dampingRatio());
    }

    private void step(StepFigures step) throws IOException {
        json.put("subsystem", step.subsystem());
        json.put("disturbance", step.disturbance());
        json.put("peak", step.peak());
        json.put("settlingTime", step.settlingTime());
        json.put("largestControl", step.largestControl());
        if (step.control().isPresent()) {
            json.put("control", step.control().get());
        }
    }

    private void margins(ActuatorMargins margins) throws IOException {
        json.put("subsystem", margins.subsystem());
        json.put("control", margins.control());
        json.put("lowerGain", margins.lowerGain());
        json.put("upperGain", margins.upperGain());
        json.put("phase", margins.phase());
        json.put("delay", margins.delay());
    }
}
