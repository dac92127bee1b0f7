import { UserPlus, Users } from "lucide-react";
import { useQuery } from "urql";
import { graphql } from "../gql";
import type { MemberFragment } from "../gql/graphql";
import { useRoleOptions } from "../roles/useRoles";
import { SeatNotice } from "../seats/SeatNotice";
import type { Tenant } from "../tenants/useTenant";
import { DialogButton } from "../ui/DialogButton";
import { Badge, Day, Person, Status } from "../ui/labels";
import { Pager, SearchFilter, SelectFilter, StatusFilter } from "../ui/listing";
import { Empty, Loaded, NoMatches } from "../ui/states";
import { Table, type Column } from "../ui/Table";
import { useListing } from "../ui/useListing";
import { AssignDialog } from "./AssignDialog";
import { MemberMenu } from "./MemberMenu";

const Members = graphql(`
  query Members($tenantId: ID!, $first: Int!, $after: String, $filter: MemberFilter) {
    tenant(id: $tenantId) {
      members(first: $first, after: $after, filter: $filter, orderBy: { field: EMAIL }) {
        totalCount
        pageInfo {
          ...Paging
        }
        nodes {
          ...Member
        }
      }
    }
  }
`);

const columns: Column<MemberFragment>[] = [
  { header: "Member", cell: ({ user }) => <Person user={user} to={`/users/${user.id}`} /> },
  { header: "Role", cell: ({ roleName }) => <Badge>{roleName}</Badge> },
  {
    header: "Status",
    cell: ({ isActive, user }) => (
      <span className="badges">
        <Status isActive={isActive} /> {!user.isActive && <Badge tone="warning">Account deactivated</Badge>}{" "}
        {user.isLocked && <Badge tone="danger">Locked</Badge>}
      </span>
    ),
  },
  { header: "Assigned", cell: ({ createdAt }) => <Day time={createdAt} />, phone: "hidden" },
];

export function MembersTab({ tenant }: { tenant: Tenant }) {
  const listing = useListing();
  const filter = {
    search: listing.filter("q"),
    roleName: listing.filter("role"),
    isActive: listing.flag("active"),
  };
  const query = useQuery({ query: Members, variables: { tenantId: tenant.id, ...listing.page, filter } });
  const roles = useRoleOptions(tenant.id);

  return (
    <>
      {tenant.isActive && <SeatNotice tenant={tenant} />}
      <div className="toolbar">
        <SearchFilter listing={listing} label="Search by name or email" />
        <SelectFilter listing={listing} name="role" label="Role" options={roles.options} />
        <StatusFilter listing={listing} inactive="Deactivated" />
        <DialogButton
          variant="primary"
          icon={UserPlus}
          isDisabled={!tenant.isActive}
          dialog={<AssignDialog tenant={tenant} />}
        >
          Assign user
        </DialogButton>
      </div>
      <Loaded query={query}>
        {({ tenant: found }) =>
          found?.members.nodes.length ? (
            <Table
              label="Members"
              rows={found.members.nodes}
              rowKey={({ id }) => id}
              columns={columns}
              actions={(member) => <MemberMenu tenant={tenant} member={member} />}
              footer={<Pager listing={listing} connection={found.members} />}
            />
          ) : listing.isFiltered ? (
            <NoMatches things="members" onClear={listing.clear} />
          ) : (
            <Empty icon={Users} title="No members yet">
              Assign someone by email, or import a list from a spreadsheet.
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}
