import { Button } from "../ui/Button";
import { Page } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { useListing } from "../ui/useListing";
import { AuditTrail } from "./AuditTrail";

export function AuditPage() {
  const listing = useListing();
  const userId = listing.filter("user");
  return (
    <Page title="Audit log" description="Every change, by any route, newest first.">
      {userId && (
        <Notice action={<Button onPress={() => listing.setFilter("user", "")}>Show all</Button>}>
          Showing only the changes to one user.
        </Notice>
      )}
      <AuditTrail scope={{ userId }} />
    </Page>
  );
}
