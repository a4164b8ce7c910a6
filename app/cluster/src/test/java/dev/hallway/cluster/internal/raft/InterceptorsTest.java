package dev.hallway.cluster.internal.raft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hallway.cluster.internal.base.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.ratis.proto.RaftProtos.InstallSnapshotRequestProto;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.apache.ratis.thirdparty.io.grpc.Metadata;
import org.apache.ratis.thirdparty.io.grpc.MethodDescriptor;
import org.apache.ratis.thirdparty.io.grpc.ServerCall;
import org.apache.ratis.thirdparty.io.grpc.ServerInterceptor;
import org.apache.ratis.thirdparty.io.grpc.Status;
import org.junit.jupiter.api.Test;

/** What Ratis gets to see of the messages that reach a node. */
class InterceptorsTest {
    private static final Member SELF = new Member("a", "new", "127.0.0.1:1");
    private static final RaftGroupId STARTED = RaftGroupId.randomId();

    private final List<Object> passed = new ArrayList<>();
    private final List<Status.Code> closings = new ArrayList<>();

    @Test
    void onlyMessagesForThisIncarnationAndAStartedGroupPass() {
        Addressee addressee = new Addressee(SELF, Set.of(STARTED));
        Object welcome = offer(SELF.id(), STARTED, 5);
        deliver(addressee, welcome, offer("a~old", STARTED, 5), welcome);
        deliver(addressee, offer(SELF.id(), RaftGroupId.randomId(), 5));
        deliver(addressee, "not Raft's");

        assertEquals(List.of(welcome, "not Raft's"), passed);
        assertEquals(List.of(Status.Code.NOT_FOUND, Status.Code.NOT_FOUND), closings);
    }

    @Test
    void anOfferAsksForOneMoreEntryUnlessTheLogIsWhole() {
        deliver(new SnapshotOffers(), offer("a", STARTED, 5), offer("a", STARTED, 0), "no offer");

        assertEquals(List.of(offer("a", STARTED, 6), offer("a", STARTED, 0), "no offer"), passed);
    }

    private static InstallSnapshotRequestProto offer(String addressee, RaftGroupId group, long firstIndex) {
        InstallSnapshotRequestProto.Builder offer = InstallSnapshotRequestProto.newBuilder();
        offer.getServerRequestBuilder()
                .setReplyId(ByteString.copyFromUtf8(addressee))
                .getRaftGroupIdBuilder()
                .setId(group.toByteString());
        offer.getNotificationBuilder().getFirstAvailableTermIndexBuilder().setIndex(firstIndex);
        return offer.build();
    }

    /** Sends the messages in one call. */
    private void deliver(ServerInterceptor interceptor, Object... messages) {
        ServerCall.Listener<Object> ratis = new ServerCall.Listener<>() {
            @Override
            public void onMessage(Object message) {
                passed.add(message);
            }
        };
        List.of(messages)
                .forEach(interceptor.interceptCall(new Call(), new Metadata(), (call, headers) -> ratis)::onMessage);
    }

    private final class Call extends ServerCall<Object, Object> {
        @Override
        public void close(Status status, Metadata trailers) {
            closings.add(status.getCode());
        }

        @Override
        public void request(int count) {}

        @Override
        public void sendHeaders(Metadata headers) {}

        @Override
        public void sendMessage(Object message) {}

        @Override
        public boolean isCancelled() {
            return false;
        }

        @Override
        public MethodDescriptor<Object, Object> getMethodDescriptor() {
            throw new UnsupportedOperationException();
        }
    }
}
