/** Locks, hand-offs and replies, as the project's own front ends write them. It carries no promise. */
package org.cascadelang.lang.frontend.deploy;
