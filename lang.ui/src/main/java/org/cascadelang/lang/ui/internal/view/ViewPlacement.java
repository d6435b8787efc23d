package org.cascadelang.lang.ui.internal.view;

import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IViewPart;

/**
 * Gives a view a column of its own at the right of the window, once. A perspective that was stored before the plug-in
 * was installed has no place for it, and would put it into the low strip under the editors.
 */
final class ViewPlacement {
    private static final String PLACED = CascadePlugin.ID + ".placed";
    private static final float SHARE_OF_WIDTH = 0.36f;

    private ViewPlacement() {}

    static void besideEditors(IViewPart view) {
        EModelService model = view.getSite().getService(EModelService.class);
        MUIElement place = view.getSite().getService(MPart.class).getCurSharedRef();
        MPerspective perspective = place == null ? null : model.getPerspectiveFor(place);
        if (place instanceof MStackElement tab
                && perspective != null
                && !place.getTags().contains(PLACED)
                && !perspective.getChildren().isEmpty()) {
            place.getTags().add(PLACED);
            MPartSashContainerElement rest = perspective.getChildren().get(0);
            MPartStack column = model.createModelElement(MPartStack.class);
            place.getParent().getChildren().remove(place);
            column.getChildren().add(tab);
            column.setSelectedElement(tab);
            model.insert(column, rest, EModelService.RIGHT_OF, SHARE_OF_WIDTH);
        }
    }
}
