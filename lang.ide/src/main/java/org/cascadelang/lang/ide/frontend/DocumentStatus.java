package org.cascadelang.lang.ide.frontend;

import java.util.Optional;
import org.cascadelang.core.Verdict;

/**
 * How a document stands.
 *
 * @param verdict absent until there is a first one, and for a file that only holds params and models
 * @param solving whether the final result is still on its way, as it is while a certified design is being tuned
 * @param label a few words for a status bar, such as {@code certified: strictly passive}
 * @param detail a sentence or two for its tooltip
 */
public record DocumentStatus(Optional<Verdict> verdict, boolean solving, String label, String detail) {}
