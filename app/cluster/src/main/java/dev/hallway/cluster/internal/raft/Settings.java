package dev.hallway.cluster.internal.raft;

import dev.hallway.cluster.internal.base.Address;
import dev.hallway.cluster.internal.link.Wire;
import java.util.concurrent.TimeUnit;
import org.apache.ratis.conf.RaftProperties;
import org.apache.ratis.grpc.GrpcConfigKeys;
import org.apache.ratis.server.RaftServerConfigKeys;
import org.apache.ratis.util.SizeInBytes;
import org.apache.ratis.util.TimeDuration;

/** Where Ratis's defaults do not suit many small groups in one process. */
final class Settings {
    /** Heartbeats go at half of it, and are most of what an idle model costs. A dead leader is noticed within about twice it. */
    static final int LEAST_ELECTION_MILLIS = 800;

    private static final int MOST_ELECTION_MILLIS = 1_100;
    static final int ENTRY_BYTES = Parts.LONGEST + (4 << 10);

    private Settings() {}

    static RaftProperties of(Address listen, long keptEntries) {
        RaftProperties properties = new RaftProperties();
        GrpcConfigKeys.Server.setHost(properties, listen.host());
        GrpcConfigKeys.Server.setPort(properties, listen.port());
        GrpcConfigKeys.setMessageSizeMax(properties, SizeInBytes.valueOf(Wire.LONGEST_MESSAGE));
        timing(properties);
        log(properties, keptEntries);
        return properties;
    }

    private static void timing(RaftProperties properties) {
        RaftServerConfigKeys.Rpc.setTimeoutMin(properties, millis(LEAST_ELECTION_MILLIS));
        RaftServerConfigKeys.Rpc.setTimeoutMax(properties, millis(MOST_ELECTION_MILLIS));
        // A new model need not wait for a leader that it never had.
        RaftServerConfigKeys.Rpc.setFirstElectionTimeoutMin(properties, millis(150));
        RaftServerConfigKeys.Rpc.setFirstElectionTimeoutMax(properties, millis(450));
        // A leader that has lost its majority may be the only one with the whole log, and would not stand for 10 s.
        RaftServerConfigKeys.LeaderElection.setLeaderStepDownWaitTime(
                properties, millis(MOST_ELECTION_MILLIS + LEAST_ELECTION_MILLIS / 2));
        // Ratis would shut down after a pause of a minute.
        RaftServerConfigKeys.setCloseThreshold(properties, TimeDuration.valueOf(365, TimeUnit.DAYS));
        RaftServerConfigKeys.setStagingTimeout(properties, millis(5_000));
        RaftServerConfigKeys.Log.Appender.setRetryPolicy(properties, "1ms,3, 400ms," + Integer.MAX_VALUE / 2);
        RaftServerConfigKeys.Log.Appender.setWaitTimeMin(properties, TimeDuration.ZERO);
        // No entry is ever sent to Ratis twice. Retries are by the requests' own keys.
        RaftServerConfigKeys.RetryCache.setExpiryTime(properties, millis(5_000));
    }

    private static void log(RaftProperties properties, long keptEntries) {
        RaftServerConfigKeys.Log.Appender.setBufferByteLimit(properties, SizeInBytes.valueOf(ENTRY_BYTES));
        RaftServerConfigKeys.Log.setWriteBufferSize(properties, SizeInBytes.valueOf(ENTRY_BYTES + (4 << 10)));
        RaftServerConfigKeys.Log.setPreallocatedSize(properties, SizeInBytes.valueOf(2L * ENTRY_BYTES));
        // The log is trimmed by whole segments, so a short log needs short ones.
        long segmentBytes = Math.max(ENTRY_BYTES + (4 << 10), Math.min(1 << 20, keptEntries << 7));
        RaftServerConfigKeys.Log.setSegmentSizeMax(properties, SizeInBytes.valueOf(segmentBytes));
        RaftServerConfigKeys.Log.setSegmentCacheNumMax(properties, 2);
        // With it, one append that fails makes all later ones fail, and the follower never catches up.
        RaftServerConfigKeys.Log.setAppendEntriesComposeEnabled(properties, false);
        // An entry that only says what is committed would double the forces.
        RaftServerConfigKeys.Log.setLogMetadataEnabled(properties, false);
        RaftServerConfigKeys.Log.Appender.setInstallSnapshotEnabled(properties, false);
        RaftServerConfigKeys.Snapshot.setAutoTriggerEnabled(properties, true);
        RaftServerConfigKeys.Snapshot.setAutoTriggerThreshold(properties, Math.max(1, keptEntries / 4));
        RaftServerConfigKeys.Log.setPurgeUptoSnapshotIndex(properties, true);
        RaftServerConfigKeys.Log.setPurgePreservationLogNum(properties, keptEntries);
        RaftServerConfigKeys.Log.setPurgeGap(properties, 1);
    }

    private static TimeDuration millis(long count) {
        return TimeDuration.valueOf(count, TimeUnit.MILLISECONDS);
    }
}
