package org.cascadelang.lang.ide.frontend;

import java.util.Optional;
import org.cascadelang.core.Verdict;

/**
 * How a document stands.
 *
 * @param verdict absent while the solver works, and for a file that only holds params and models
 * @param solving whether a verdict is on its way
 * @param label a few words for a status bar, such as {@code certified: strictly passive}
 * @param detail a sentence or two for its tooltip
 */
public record DocumentStatus(Optional<Verdict> verdict, boolean solving, String label, String detail) {}
