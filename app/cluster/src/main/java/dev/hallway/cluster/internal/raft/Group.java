package dev.hallway.cluster.internal.raft;

import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.model.UnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.ratis.proto.RaftProtos.CommitInfoProto;
import org.apache.ratis.proto.RaftProtos.ServerRpcProto;
import org.apache.ratis.protocol.ClientId;
import org.apache.ratis.protocol.Message;
import org.apache.ratis.protocol.RaftClientAsynchronousProtocol;
import org.apache.ratis.protocol.RaftClientReply;
import org.apache.ratis.protocol.RaftClientRequest;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.protocol.RaftPeerId;
import org.apache.ratis.protocol.SetConfigurationRequest;
import org.apache.ratis.protocol.TransferLeadershipRequest;
import org.apache.ratis.protocol.exceptions.RaftException;
import org.apache.ratis.rpc.CallId;
import org.apache.ratis.server.DivisionInfo;
import org.apache.ratis.server.RaftConfiguration;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;

/** This node's part in one Raft group. For any thread. */
public final class Group {
    public static final long NO_TERM = -1;

    /** A leader steps down sooner without a majority, except while it brings in a new member. */
    private static final Duration LONGEST_COMMIT = Duration.ofSeconds(4);

    private static final long LOOK_MILLIS = 100;
    private static final long HAND_OVER_MILLIS = 1_000;
    private static final long REST_AFTER_REFUSAL_MILLIS = 500;
    private static final int CLOSE_BEHIND_ENTRIES = 32;

    /** What a group needs of its node. */
    public interface Surroundings {
        Executor workers();

        /** Calls for what {@link #sendCopy} writes on the node at an address. */
        InputStream fetchCopy(String address) throws IOException;

        /** Hears that the lead was won or lost, or that the group has failed. It must not wait. */
        void changed();
    }

    private final RaftServer server;
    private final RaftServer.Division division;
    private final RaftGroupId id;
    private final Machine machine;
    private final ClientId client = ClientId.randomId();
    private volatile Future<?> change = CompletableFuture.completedFuture(null);

    Group(RaftServer.Division division, Machine machine) {
        this.server = division.getRaftServer();
        this.division = division;
        this.id = division.getMemberId().getGroupId();
        this.machine = machine;
    }

    RaftGroupId id() {
        return id;
    }

    /** Returns the term if this node leads and has applied all earlier terms, or else {@link #NO_TERM}. */
    public long leadingTerm() {
        DivisionInfo info = division.getInfo();
        long term = info.getCurrentTerm();
        return info.isAlive() && info.isLeader() && info.isLeaderReady() && failure() == null ? term : NO_TERM;
    }

    /** Returns the leader, as far as this node knows. */
    public @Nullable Member leader() {
        RaftPeerId leader = division.getInfo().getLeaderId();
        RaftPeer peer = leader == null ? null : division.getRaftConf().getPeer(leader);
        return peer == null ? null : member(peer);
    }

    public List<Member> members() {
        return division.getRaftConf().getCurrentPeers().stream()
                .map(Group::member)
                .toList();
    }

    private static Member member(RaftPeer peer) {
        return Member.parse(peer.getId() + "@" + peer.getAddress());
    }

    static List<RaftPeer> peers(Collection<Member> members) {
        return members.stream()
                .map(member -> RaftPeer.newBuilder()
                        .setId(member.id())
                        .setAddress(member.address())
                        .build())
                .toList();
    }

    /** Tells whether these are the members, by a change that is complete and committed. */
    public boolean consistsOf(Collection<Member> wanted) {
        RaftConfiguration now = division.getRaftConf();
        return now.getPreviousPeers().isEmpty()
                && now.getLogEntryIndex() <= division.getRaftLog().getLastCommittedIndex()
                && Set.copyOf(members()).equals(Set.copyOf(wanted));
    }

    /**
     * Appends a batch that was decided in a term, and returns its index once a majority has it and this node has applied
     * it. For one thread at a time.
     *
     * <p>An empty one proves that this node still leads. Ratis's own linearizable read does not: it asks the followers only
     * once for each commit index, so a leader that is cut off goes on answering.
     */
    public long append(long term, byte[] batch) throws IOException {
        long index;
        int offset = 0;
        do {
            index = appendEntry(term, Parts.entry(term, batch, offset));
            offset += Parts.LONGEST;
        } while (offset < batch.length);
        return index;
    }

    private long appendEntry(long term, ByteString entry) throws IOException {
        RaftClientRequest request = RaftClientRequest.newBuilder()
                .setClientId(client)
                .setServerId(server.getId())
                .setGroupId(id)
                .setCallId(CallId.getAndIncrement())
                .setMessage(Message.valueOf(entry))
                .setType(RaftClientRequest.writeRequestType())
                .build();
        Deadline deadline = new Deadline(LONGEST_COMMIT);
        try {
            // The division takes it on this thread, where the server would hand it to another and wait.
            CompletableFuture<RaftClientReply> reply =
                    ((RaftClientAsynchronousProtocol) division).submitClientRequestAsync(request);
            long index = division.getRaftLog().getNextIndex() - 1;
            while (!isDone(reply)) {
                boolean onlyApplying = division.getRaftLog().getLastCommittedIndex() >= index;
                if (leadingTerm() != term || (deadline.hasPassed() && !onlyApplying)) {
                    throw lostMajority();
                }
            }
            RaftClientReply result = reply.join();
            if (result.isSuccess()
                    && Machine.COUNTED.getContent().equals(result.getMessage().getContent())) {
                return result.getLogIndex();
            }
        } catch (RaftException | ExecutionException | CompletionException refused) {
            throw lostMajority();
        }
        throw lostMajority();
    }

    private static boolean isDone(Future<?> reply) throws ExecutionException, InterruptedIOException {
        try {
            reply.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException notYet) {
            return false;
        } catch (InterruptedException stop) {
            throw Deadline.interrupted();
        }
    }

    private UnavailableException lostMajority() {
        return new UnavailableException(
                Objects.requireNonNullElse(failure(), "the leader has lost its majority, so the outcome is open"));
    }

    /** Starts to bring in one of the wanted members, or to let the others go. Ratis refuses a new majority at once. */
    public void stepTowards(List<Member> wanted) throws IOException {
        List<Member> next = new ArrayList<>(members());
        Optional<Member> missing =
                wanted.stream().filter(member -> !next.contains(member)).findFirst();
        if (missing.isPresent()) {
            if (next.size() >= Math.max(3, wanted.size())) {
                // In the same step, since one that has lost its disk would otherwise count against the majority.
                next.stream()
                        .filter(member -> !wanted.contains(member))
                        .max(Comparator.comparing(
                                member -> member.name().equals(missing.get().name())))
                        .ifPresent(next::remove);
            }
            next.add(missing.get());
        } else {
            next.retainAll(wanted);
        }
        change = server.setConfigurationAsync(
                        new SetConfigurationRequest(client, server.getId(), id, CallId.getAndIncrement(), peers(next)))
                .handle((reply, failure) -> reply != null && reply.isSuccess())
                .thenCompose(done -> new CompletableFuture<Boolean>()
                        .completeOnTimeout(done, done ? 0 : REST_AFTER_REFUSAL_MILLIS, TimeUnit.MILLISECONDS));
    }

    /** Tells whether a step is under way. It lasts for as long as a new member needs to catch up. */
    public boolean isChanging() {
        return !change.isDone();
    }

    /** Returns the followers that have answered lately and lack little. */
    public List<Member> followersCloseBehind() {
        long lastIndex = division.getRaftLog().getNextIndex() - 1;
        Set<ByteString> current = division.getCommitInfos().stream()
                .filter(info -> info.getCommitIndex() >= lastIndex - CLOSE_BEHIND_ENTRIES)
                .map(info -> info.getServer().getId())
                .collect(Collectors.toSet());
        return division.getInfo().getRoleInfoProto().getLeaderInfo().getFollowerInfoList().stream()
                .filter(follower -> follower.getLastRpcElapsedTimeMs() < Settings.LEAST_ELECTION_MILLIS)
                .map(ServerRpcProto::getId)
                .filter(peer -> current.contains(peer.getId()))
                .map(peer -> Member.parse(peer.getId().toStringUtf8() + "@" + peer.getAddress()))
                .toList();
    }

    /** Returns a follower that could take over at once, if this node leads. */
    public Optional<Member> successor() {
        return leadingTerm() == NO_TERM
                ? Optional.empty()
                : followersCloseBehind().stream().findFirst();
    }

    /** Asks another member to lead, and waits a moment for that. */
    public void handOver(Member successor) throws IOException {
        server.transferLeadership(new TransferLeadershipRequest(
                client,
                server.getId(),
                id,
                CallId.getAndIncrement(),
                RaftPeerId.valueOf(successor.id()),
                HAND_OVER_MILLIS));
    }

    public void sendCopy(OutputStream out) throws IOException {
        machine.sendCopy(out);
    }

    /** Leaves the files in what {@link #sendCopy} wrote. */
    public static void skipToFiles(InputStream copy) throws IOException {
        Mark.read(copy);
    }

    public String role() {
        return division.getInfo().getCurrentRole().name().toLowerCase(Locale.ROOT);
    }

    public long term() {
        return division.getInfo().getCurrentTerm();
    }

    /** Returns -1 while it knows no leader. */
    public long lag() {
        if (leader() == null) {
            return -1;
        }
        // Ratis also remembers those that have left.
        LongSummaryStatistics commits = division.getCommitInfos().stream()
                .filter(info -> division.getRaftConf()
                                .getPeer(RaftPeerId.valueOf(info.getServer().getId()))
                        != null)
                .mapToLong(CommitInfoProto::getCommitIndex)
                .summaryStatistics();
        return Math.max(
                0, commits.getMax() - (division.getInfo().isLeader() ? commits.getMin() : machine.appliedIndex()));
    }

    /** Returns why this node's contents cannot go on, or null. */
    public @Nullable String failure() {
        return machine.failure();
    }

    public void fail(Throwable cause) {
        machine.fail(cause);
    }

    /** Tells whether Ratis has closed this part or is stuck in it. Starting it again mends that. */
    public boolean needsRestart() {
        return !division.getInfo().isAlive() || machine.isStuck();
    }
}
