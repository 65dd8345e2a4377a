package org.teavm.classlib.java.util.concurrent.locks;

/** Stands in for the lock that Jackson uses and TeaVM lacks. A worker has one thread, so the lock is always free. */
public class TReentrantLock {
    public void lock() {}

    public boolean tryLock() {
        return true;
    }

    public void unlock() {}
}
