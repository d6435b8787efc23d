/** What Cascade's own front ends need of the core. It carries no promise: any release may change it. */
package org.cascadelang.core.frontend;
