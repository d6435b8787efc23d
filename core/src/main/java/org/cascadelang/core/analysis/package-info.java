/**
 * What a loop does: its poles, passivity indices, sampling limits and responses. Start with
 * {@link org.cascadelang.core.analysis.Analysis}.
 */
package org.cascadelang.core.analysis;
