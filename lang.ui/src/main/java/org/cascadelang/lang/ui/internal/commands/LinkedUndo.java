package org.cascadelang.lang.ui.internal.commands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationApprover;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.jspecify.annotations.Nullable;

/** Makes the last edits of several documents one step: undoing or redoing it in any of them does so in all. */
final class LinkedUndo implements IOperationHistoryListener, IOperationApprover {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final List<Step> steps = new ArrayList<>();
    private final Set<IUndoableOperation> forgotten = new HashSet<>();
    private boolean following;

    private record Step(String file, IUndoContext context, IUndoableOperation operation) {}

    private LinkedUndo() {}

    /** Takes the documents that were just edited, each with its file's name. */
    static void link(Map<IDocument, String> edited) {
        LinkedUndo link = new LinkedUndo();
        edited.forEach((text, file) -> {
            IUndoContext context =
                    DocumentUndoManagerRegistry.getDocumentUndoManager(text).getUndoContext();
            Optional.ofNullable(link.history.getUndoOperation(context))
                    .ifPresent(operation -> link.steps.add(new Step(file, context, operation)));
        });
        if (link.steps.size() > 1) {
            link.history.addOperationHistoryListener(link);
            link.history.addOperationApprover(link);
        }
    }

    @Override
    public IStatus proceedUndoing(IUndoableOperation operation, IOperationHistory unused, @Nullable IAdaptable info) {
        return approve("Undo", operation, history::getUndoOperation);
    }

    @Override
    public IStatus proceedRedoing(IUndoableOperation operation, IOperationHistory unused, @Nullable IAdaptable info) {
        return approve("Redo", operation, history::getRedoOperation);
    }

    private IStatus approve(
            String verb, IUndoableOperation operation, Function<IUndoContext, IUndoableOperation> next) {
        List<String> stuck = others(operation).stream()
                .filter(step -> !step.operation().equals(next.apply(step.context())))
                .map(Step::file)
                .toList();
        String question = "The rename also changed " + String.join(", ", stuck)
                + ", which has been edited or closed since, and would stay as it is. " + verb + " it in the rest?";
        return stuck.isEmpty()
                        || MessageDialog.openQuestion(
                                Ui.shell(), verb + " Rename", LegacyActionTools.escapeMnemonics(question))
                ? Status.OK_STATUS
                : Status.CANCEL_STATUS;
    }

    @Override
    public void historyNotification(OperationHistoryEvent event) {
        IUndoableOperation operation = event.getOperation();
        switch (event.getEventType()) {
            case OperationHistoryEvent.UNDONE -> follow(operation, true);
            case OperationHistoryEvent.REDONE -> follow(operation, false);
            case OperationHistoryEvent.OPERATION_REMOVED -> {
                if (isOurs(operation) && forgotten.add(operation) && forgotten.size() == steps.size()) {
                    history.removeOperationHistoryListener(this);
                    history.removeOperationApprover(this);
                }
            }
            default -> {}
        }
    }

    private void follow(IUndoableOperation done, boolean undo) {
        for (Step step : others(done)) {
            following = true;
            try {
                if (undo && step.operation().equals(history.getUndoOperation(step.context()))) {
                    history.undo(step.context(), null, null);
                } else if (!undo && step.operation().equals(history.getRedoOperation(step.context()))) {
                    history.redo(step.context(), null, null);
                }
            } catch (ExecutionException e) {
                CascadePlugin.log(e);
            } finally {
                following = false;
            }
        }
    }

    private boolean isOurs(IUndoableOperation operation) {
        return steps.stream().anyMatch(step -> step.operation().equals(operation));
    }

    /** Returns the steps that go with one that the user undoes or redoes. */
    private List<Step> others(IUndoableOperation operation) {
        return following || !isOurs(operation)
                ? List.of()
                : steps.stream()
                        .filter(step -> !step.operation().equals(operation))
                        .toList();
    }
}
