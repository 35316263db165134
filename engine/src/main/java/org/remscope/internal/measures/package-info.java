/**
 * The list of steps, and the steps of the published methods. It uses step and the methods' rooms.
 */
package org.remscope.internal.measures;
