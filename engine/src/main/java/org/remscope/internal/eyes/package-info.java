/** Finds single rapid eye movements, and gives REM density. It uses step and the rooms below it. */
package org.remscope.internal.eyes;
