package org.cascadelang.lang.ui.internal.assist;

import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.ProblemMarkers;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;

/** Offers a marker's fixes in the Problems view, in the marker's hover, and at a cursor inside it. */
public final class MarkerFixes implements IMarkerResolutionGenerator {
    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return LiveText.of(marker.getResource()).stream()
                .flatMap(live -> live.checked().stream()
                        .flatMap(version -> ProblemMarkers.fixes(version, marker).stream()
                                .map(fix -> new QuickFixProposal(live, version, fix))))
                .toArray(IMarkerResolution[]::new);
    }
}
