import{a as e}from"./rolldown-runtime-Dd404Og2.js";import{n as t,o as n,t as r}from"./mount-C17UdcJP.js";import{D as i,E as a,O as o,p as s,t as c}from"./graphiql-DO6EBnSa.js";import{c as l,i as u}from"./react-DSPdclpP.js";var d=e(l(),1),f=[{query:`# Step 1 of 5. Put your email and password under Variables, below,
# then press the run button, or Ctrl-Enter.
#
# The playground keeps the token and sends it with every later
# request. If you are signed in to the console, go on to step 2.
mutation SignIn($email: String!, $password: String!) {
  login(email: $email, password: $password) {
    accessToken
    expiresAt
    user {
      email
      isSuperuser
    }
  }
}
`,variables:JSON.stringify({email:``,password:``},null,2)},{query:`# Step 2 of 5. A plan sets how many active users its tenants may have.
# The playground remembers the new plan's id as $planId.
mutation CreatePlan {
  createPlan(input: { name: "Playground", maxUsers: 3 }) {
    id
    name
    maxUsers
  }
}
`},{query:`# Step 3 of 5. A tenant gets its own PostgreSQL schema, with roles.
# $planId is filled in from step 2, unless you set it under Variables.
mutation CreateTenant($planId: ID) {
  createTenant(input: { name: "Corner Shop", planId: $planId }) {
    id
    slug
    schemaName
    roles {
      name
      permissions
    }
  }
}
`},{query:`# Step 4 of 5. One transaction creates the account, takes a seat and
# writes the tenant's own users table. Run it with other emails until
# the seats run out, and you get USER_LIMIT_EXCEEDED.
mutation AssignUser($tenantId: ID!) {
  assignUser(
    tenantId: $tenantId
    input: {
      email: "ana@corner-shop.example"
      fullName: "Ana Muñoz"
      password: "choose a better password"
      roleName: "CAJERO"
    }
  ) {
    userId
    roleName
    tenant {
      seats {
        used
        limit
      }
    }
  }
}
`},{query:`# Step 5 of 5. Everyone in the tenant, active or not.
# The book at the top left opens the documentation of the whole schema.
query ListUsers($tenantId: ID!) {
  tenantUsers(tenantId: $tenantId) {
    roleName
    isActive
    user {
      email
      fullName
    }
  }
}
`}],p=[`planId`,`tenantId`,`userId`],m={login:[`accessToken`,`token`],changePassword:[`accessToken`,`token`],createPlan:[`id`,`planId`],createTenant:[`id`,`tenantId`],assignUser:[`userId`,`userId`]},h=`tenantd.playground`;function g(){return JSON.parse(sessionStorage.getItem(h)??`{}`)}function _(e){sessionStorage.setItem(h,JSON.stringify(e))}function v(e,t,n){let r={...e};for(let e of t?.selectionSet.selections??[]){if(e.kind!==i.FIELD)continue;let t=y(n,(e.alias??e.name).value);e.name.value===`logout`&&t===!0&&delete r.token;let a=m[e.name.value];if(!a)continue;let o=y(t,a[0]);typeof o==`string`&&(r[a[1]]=o)}return r}function y(e,t){return typeof e==`object`&&e?Reflect.get(e,t):void 0}function b(e,t){return async({query:n,operationName:r,variables:i},o)=>{let c=function(e,t){try{return s(a(e),t)??null}catch{return null}}(n,r),l=new Headers(o?.headers);l.set(`Content-Type`,`application/json`);let u=g().token??e;u&&!l.has(`Authorization`)&&l.set(`Authorization`,`Bearer ${u}`);let d=await(await fetch(`/graphql`,{method:`POST`,headers:l,body:JSON.stringify({query:n,operationName:r,variables:{...function(e,t){let n=t?.variableDefinitions?.map(({variable:e})=>e.name.value)??[];return Object.fromEntries(p.filter(e=>n.includes(e)).map(t=>[t,e[t]]))}(g(),c),...i}})})).json(),f=v(g(),c,d.data);return _(f),t(f),d}}var x=u();o(document.querySelector(`meta[property=csp-nonce]`)?.nonce??``),r(x.jsx(function(){let{token:e}=n(),[r,i]=d.useState(g),a=d.useMemo(()=>b(e,i),[e]);return x.jsxs(x.Fragment,{children:[x.jsxs(`header`,{className:`playground-bar`,children:[x.jsx(`img`,{src:t,alt:``,width:24,height:24}),x.jsx(`h1`,{children:`Playground`}),x.jsxs(`p`,{role:`status`,children:[x.jsx(`span`,{"data-signed-in":!!(r.token??e),children:r.token?`Signed in`:e?`Signed in through the console`:`Not signed in`}),p.map(e=>r[e]&&x.jsx(`code`,{children:`$${e} = ${r[e]}`},e))]}),Object.keys(r).length>0&&x.jsx(`button`,{onClick:()=>{_({}),i({})},children:`Forget`}),x.jsx(`a`,{href:`/`,children:`Console`})]}),x.jsx(`main`,{children:x.jsx(c,{fetcher:a,defaultTabs:f,storage:sessionStorage,defaultEditorToolsVisibility:!0,children:x.jsx(c.Logo,{children:x.jsx(x.Fragment,{})})})})]})},{}));