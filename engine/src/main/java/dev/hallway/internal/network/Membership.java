package dev.hallway.internal.network;

import java.util.List;

/** Keeps the links between variables and filters, and each filter's count of the members that it shares. */
final class Membership {
    private Membership() {}

    static void link(Member member) {
        Filter filter = member.filter;
        Variable variable = member.variable;
        member.indexInFilter = filter.members.size();
        filter.members.add(member);
        variable.add(member);
        if (variable.memberCount == 2) {
            variable.member(0).filter.sharedMembers++;
        }
        if (variable.memberCount >= 2) {
            filter.sharedMembers++;
        }
    }

    static void unlink(Member member) {
        List<Member> members = member.filter.members;
        Member last = members.remove(members.size() - 1);
        if (last != member) {
            last.indexInFilter = member.indexInFilter;
            members.set(last.indexInFilter, last);
        }
        unlinkFromVariable(member);
    }

    /** Leaves the member in its filter's list. */
    static void unlinkFromVariable(Member member) {
        Variable variable = member.variable;
        variable.remove(member);
        if (variable.memberCount >= 1) {
            unshare(member.filter);
        }
        if (variable.memberCount == 1) {
            unshare(variable.member(0).filter);
        }
    }

    private static void unshare(Filter filter) {
        filter.sharedMembers--;
        filter.sharedInEvent = filter.network.eventNumber;
    }
}
