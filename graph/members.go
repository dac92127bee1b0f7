package graph

import (
	"context"
	"encoding/json"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/ent"
	"example.com/tenantd/graph/batch"
	"example.com/tenantd/graph/model"
	"example.com/tenantd/internal/api/querylimit"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/paging"
	"example.com/tenantd/internal/directory/accounts"
	"example.com/tenantd/internal/directory/members"
)

func (r queryResolver) TenantUsers(ctx context.Context, tenantID int) ([]*model.TenantUser, error) {
	var all []*ent.TenantUser
	var err error
	if wanted := (members.Brief{}); fitsBrief(graphql.GetFieldContext(ctx).Field.Selections, &wanted) {
		all, err = r.services.Members.BrieflyOfTenant(ctx, tenantID, wanted)
	} else {
		all, err = r.services.Members.OfTenant(ctx, tenantID)
	}
	return querylimit.Admit(ctx, model.TenantUsers(all...), err)
}

// fitsBrief notes the selected fields in wanted, and reports whether it has a place for them all.
func fitsBrief(selections ast.SelectionSet, wanted *members.Brief) bool {
	fits := true
	eachField(selections, func(field *ast.Field) {
		switch field.ObjectDefinition.Name + "." + field.Name {
		case "TenantUser.__typename", "TenantUser.id", "TenantUser.tenantId", "TenantUser.userId", "User.__typename", "User.id":
		case "TenantUser.roleName":
			wanted.RoleName = true
		case "TenantUser.isActive":
			wanted.IsActive = true
		case "TenantUser.isAdmin":
			wanted.IsAdmin = true
		case "TenantUser.user":
			fits = fitsBrief(field.SelectionSet, wanted) && fits
		case "User.email":
			wanted.Account.Email = true
		case "User.fullName":
			wanted.Account.FullName = true
		case "User.isActive":
			wanted.Account.IsActive = true
		default:
			fits = false
		}
	})
	return fits
}

func (r mutationResolver) AssignUser(ctx context.Context, tenantID int, input members.AssignInput) (*model.TenantUser, error) {
	assignment, err := r.services.Members.Assign(ctx, tenantID, input)
	return one(model.TenantUsers, assignment, err)
}

func (r mutationResolver) UpdateTenantUser(ctx context.Context, tenantID, userID int, input members.UpdateInput) (*model.TenantUser, error) {
	assignment, err := r.services.Members.Update(ctx, tenantID, userID, input)
	return one(model.TenantUsers, assignment, err)
}

func (r mutationResolver) RemoveTenantUser(ctx context.Context, tenantID, userID int) (*int, error) {
	return orNull(r.services.Members.Remove(ctx, tenantID, userID))
}

func (r mutationResolver) UpdateTenantUsers(ctx context.Context, tenantID int, userIDs []int, input members.UpdateSeveralInput) ([]*model.TenantUser, error) {
	updated, err := r.services.Members.UpdateSeveral(ctx, tenantID, userIDs, input)
	return model.TenantUsers(updated...), err
}

func (r mutationResolver) RemoveTenantUsers(ctx context.Context, tenantID int, userIDs []int) ([]int, error) {
	return r.services.Members.RemoveSeveral(ctx, tenantID, userIDs)
}

func (r tenantResolver) Members(ctx context.Context, tenant *model.Tenant, first *int, after *string, filter *members.Filter, orderBy *accounts.Order) (*model.TenantUserConnection, error) {
	arguments, err := json.Marshal([]any{first, after, filter, orderBy}) // Aliases may ask for different pages.
	if err != nil {
		return nil, err
	}
	return batch.Load(tenant.Group, "members"+string(arguments), tenant.ID, func(group []*ent.Tenant) (map[int]*model.TenantUserConnection, error) {
		ids := tenantIDs(group)
		pages, err := r.services.Members.Pages(ctx, ids, paging.Request{First: first, After: after}, pointer.Value(filter), pointer.Value(orderBy))
		return connections(ids, pages), err
	})
}

// connections presents the tenants' pages, with all their rows in one group.
func connections(tenantIDs []int, pages []members.Page) map[int]*model.TenantUserConnection {
	var rows []*ent.TenantUser
	for _, page := range pages {
		rows = append(rows, page.Rows...)
	}
	nodes, byTenant := model.TenantUsers(rows...), map[int]*model.TenantUserConnection{}
	for i, page := range pages {
		byTenant[tenantIDs[i]], nodes = model.NewConnection(page, nodes[:len(page.Rows)]), nodes[len(page.Rows):]
	}
	return byTenant
}

func (r tenantUserResolver) Tenant(ctx context.Context, assignment *model.TenantUser) (*model.Tenant, error) {
	tenant, err := batch.Load(assignment.Group, "tenant", assignment.TenantID, func(group []*ent.TenantUser) (map[int]*model.Tenant, error) {
		return r.services.tenantsByID(ctx, batch.IDs(group, func(a *ent.TenantUser) *int { return &a.TenantID }))
	})
	if tenant == nil && err == nil {
		return nil, fault.NoTenant(assignment.TenantID) // It was deleted a moment ago.
	}
	return tenant, err
}
